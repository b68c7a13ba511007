//! The routes that no scenario can call, and why.

use crate::conform::runner::Runner;

const EXCLUDED: &[(&str, &[&str])] = &[
    (
        "it sends or takes a code by email",
        &[
            "/merchant/auth/sso/loginOTP",
            "/merchant/auth/sso/loginOTPVerify",
            "/merchant/auth/sso/passwordForgetOTP",
            "/merchant/auth/sso/passwordForgetOTPVerify",
            "/merchant/auth/sso/passwordSetup",
            "/merchant/auth/sso/register",
            "/merchant/auth/sso/registerVerify",
        ],
    ),
    (
        "it makes a merchant, which cannot be removed",
        &["/merchant/auth/sso/register_without_verification"],
    ),
    (
        "it needs a login at GitHub or Google",
        &[
            "/merchant/auth/sso/oauth/github",
            "/merchant/auth/sso/oauth/google",
            "/merchant/auth/sso/oauth/login",
            "/merchant/auth/sso/oauth/members",
            "/merchant/auth/sso/oauth/register",
            "/merchant/auth/sso/oauth/setup",
            "/merchant/member/update_oauth",
        ],
    ),
    (
        "it needs a second member, who takes a paid licence and cannot be removed",
        &[
            "/merchant/member/new_member",
            "/merchant/member/resume_member",
            "/merchant/member/suspend_member",
            "/merchant/member/update_member_role",
        ],
    ),
    ("it needs UniBee's licence service", &["/merchant/get_license_update_url"]),
    (
        "it needs an email provider",
        &[
            "/merchant/email/gateway_set_default",
            "/merchant/email/gateway_setup",
            "/merchant/email/gateway_setup_v2",
            "/merchant/email/send_email_to_user",
            "/merchant/email/send_email_via_api_credential",
            "/merchant/email/send_template_email_to_user",
            "/merchant/email/template_test_localization_version",
        ],
    ),
    (
        "it needs a tax provider",
        &[
            "/merchant/vat/init_default_gateway",
            "/merchant/vat/setup_gateway",
            "/merchant/vat/setup_global_us_vat_config",
            "/merchant/vat/setup_us_vat_gateway",
            "/merchant/vat/vat_number_validate",
            "/merchant/vat/vat_number_validate_history_activate",
            "/merchant/vat/vat_number_validate_history_deactivate",
        ],
    ),
    ("it needs an exchange-rate provider", &["/merchant/gateway/setup_exchange_rate_api"]),
    (
        "it needs an account at QuickBooks or Segment",
        &[
            "/merchant/integration/quickbooks/get_authorization_url",
            "/merchant/track/setup_segment",
        ],
    ),
    (
        "it needs a domain that points to the server",
        &["/merchant/update_cname_domain", "/merchant/update_portal_host_domain"],
    ),
    (
        "it needs a gateway that holds a payment until it is captured",
        &["/merchant/payment/capture"],
    ),
    ("it needs a crypto gateway", &["/merchant/invoice/reconvert_crypto_and_send_email"]),
];

pub fn run(t: &Runner) {
    for (why, paths) in EXCLUDED {
        paths.iter().for_each(|path| t.exclude(path, why));
    }
}
