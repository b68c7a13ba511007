# Routes by path.

/merchant/amount_multi_currencies_exchange:
  method: merchant.convert_amount
  doc: Converts an amount into each configured currency.
  effect: read
  args: [amount, currency]

/merchant/auth/session_login:
  method: auth.session_login
  doc: Exchanges a session for a member's token.
  effect: write
  args: [session]
  model: SessionLogin

/merchant/auth/sso/clear_totp:
  method: auth.clear_totp
  doc: Removes a member's second factor, given the recovery code.
  effect: write
  args: [email, totpResumeCode]

/merchant/auth/sso/login:
  method: auth.login
  doc: Logs a member in. Code 49 means that a TOTP code is needed.
  effect: write
  args: [email, password]
  model: Login
  reply:
    merchantMember: {optional: false}

/merchant/auth/sso/loginOTP:
  method: auth.login_otp
  doc: Emails a one-time login code, at most once in ten seconds.
  effect: write
  args: [email]

/merchant/auth/sso/loginOTPVerify:
  method: auth.login_otp_verify
  doc: Logs a member in with an emailed code.
  effect: write
  args: [email, verificationCode]
  returns: model /merchant/auth/sso/login

/merchant/auth/sso/oauth/github:
  method: auth.oauth_github
  doc: Exchanges a GitHub OAuth code for the account's identity. The code works only once.
  effect: write
  args: [githubCode]
  model: GithubIdentity

/merchant/auth/sso/oauth/google:
  method: auth.oauth_google
  doc: Exchanges a Google OAuth code for the account's identity. The code works only once.
  effect: write
  args: [googleCode, redirectUri]
  model: GoogleIdentity

/merchant/auth/sso/oauth/login:
  method: auth.oauth_login
  doc: Logs in with the OAuth token that you put in the `X-OAuth-Token` header.
  effect: write
  args: [email]
  returns: model /merchant/auth/sso/login

/merchant/auth/sso/oauth/members:
  method: auth.oauth_members
  doc: Lists the members tied to the OAuth token in the `X-OAuth-Token` header.
  effect: read
  args: []

/merchant/auth/sso/oauth/register:
  method: auth.oauth_register
  doc: Signs a merchant up with the OAuth token in the `X-OAuth-Token` header.
  effect: write
  args: [email]
  returns: model /merchant/auth/sso/login

/merchant/auth/sso/oauth/setup:
  method: auth.oauth_setup
  doc: Accepts an invitation with the OAuth token in the `X-OAuth-Token` header.
  effect: write
  args: [email, setupToken]
  returns: model /merchant/auth/sso/login

/merchant/auth/sso/passwordForgetOTP:
  method: auth.password_forget_otp
  doc: Emails a code for resetting a password.
  effect: write
  args: [email]

/merchant/auth/sso/passwordForgetOTPVerify:
  method: auth.password_forget_otp_verify
  doc: Resets a password with an emailed code.
  effect: write
  args: [email, verificationCode, newPassword]

/merchant/auth/sso/passwordForgetTotpVerify:
  method: auth.password_forget_totp_verify
  doc: Resets a password with a TOTP code.
  effect: write
  args: [email, totpCode, newPassword]

/merchant/auth/sso/passwordSetup:
  method: auth.password_setup
  doc: Accepts an invitation and sets a password.
  effect: write
  args: [email, setupToken, newPassword]
  returns: model /merchant/auth/sso/login

/merchant/auth/sso/register:
  method: auth.register
  doc: Starts a merchant's sign-up, and emails a code.
  effect: write
  args: [email, password, firstName, lastName]

/merchant/auth/sso/registerVerify:
  method: auth.register_verify
  doc: Finishes a sign-up with the emailed code.
  effect: write
  args: [email, verificationCode]
  returns: model /merchant/auth/sso/login

/merchant/auth/sso/register_email_check:
  method: auth.register_email_check
  doc: Gives true for an address that is free, and fails for one that is taken.
  effect: read
  args: [email]

/merchant/auth/sso/register_without_verification:
  method: auth.register_without_verification
  doc: Signs a merchant up in one step.
  effect: write
  args: [email, password, firstName, lastName]
  returns: model /merchant/auth/sso/login

/merchant/checkout/archive:
  method: checkouts.archive
  doc: Retires a checkout page.
  effect: write
  args: [checkoutId]

/merchant/checkout/detail:
  method: checkouts.get
  doc: Gives one checkout page's configuration.
  effect: read
  args: [checkoutId]

/merchant/checkout/edit_checkout:
  method: checkouts.update
  doc: Replaces a checkout page's configuration.
  effect: write
  args: [checkoutId, name, description, data, stagingData]
  request:
    data: {type: plain, doc: The live settings.}

/merchant/checkout/get_link:
  method: checkouts.get_link
  doc: Gives the URL that sells a plan on this page.
  effect: read
  args: [checkoutId, planId]

/merchant/checkout/list:
  method: checkouts.list
  doc: Lists the checkout pages, making the default one if there is none.
  effect: read
  args: []

/merchant/checkout/new_checkout:
  method: checkouts.create
  doc: Adds a checkout page.
  effect: write
  args: [name]
  request:
    data: {type: plain, doc: The live settings.}

/merchant/country_config_list:
  method: merchant.country_config_list
  doc: Lists the settings for each country.
  effect: read
  args: []

/merchant/credit/config_list:
  method: credits.config_list
  doc: Lists the credit rules.
  effect: read
  args: []

/merchant/credit/credit_account_list:
  method: credits.account_list
  doc: Lists credit balances.
  effect: read
  args: []
  returns: page creditAccounts
  row_key: [id]

/merchant/credit/credit_transaction_list:
  method: credits.transaction_list
  doc: Lists changes to balances of one kind.
  effect: read
  args: [accountType]
  returns: page creditTransactions
  row_key: [transactionId]

/merchant/credit/detail:
  method: credits.get
  doc: Gives a balance and its changes, or `None` for an unknown id.
  effect: read
  args: [id]
  model: CreditAccountHistory
  returns: whole unless creditAccount
  request:
    id: {type: CreditAccountId, name: credit_account_id}
  reply:
    creditAccount: {optional: false}

/merchant/credit/edit_config:
  method: credits.update_config
  doc: Changes the rules for one kind of credit. Fields that you leave unset keep their values.
  effect: write
  args: [type, currency]
  request:
    type: {type: CreditAccountKind}

/merchant/credit/edit_credit_account:
  method: credits.update_account
  doc: Sets whether one balance can be topped up, and whether it can be spent.
  effect: write
  args: [id]
  request:
    id: {type: CreditAccountId, name: credit_account_id}

/merchant/credit/edit_promo_config:
  method: credits.update_promo_config
  doc: Changes the promo credit rules. Fields that you leave unset keep their values.
  effect: write
  args: [currency]
  request:
    exchangeRate: {type: CreditRate, ignored: true}

/merchant/credit/get_promo_config:
  method: credits.get_promo_config
  doc: Gives the promo credit rules, or `None` if the currency has none.
  effect: read
  args: [currency]
  returns: optional creditConfig

/merchant/credit/get_promo_config_statistics:
  method: credits.get_promo_config_statistics
  doc: Sums the promo credit given and spent.
  effect: read
  args: [currency]

/merchant/credit/new_config:
  method: credits.create_config
  doc: Sets up one kind of credit in one currency. The rate must be positive.
  effect: write
  args: [type, currency, exchangeRate, rechargeEnable, payoutEnable, previewDefaultUsed]
  request:
    type: {type: CreditAccountKind}

/merchant/credit/new_credit_recharge:
  method: credits.create_recharge
  doc: Sells a user prepaid credit. A repeat sells it again.
  effect: payment
  args: [userId, rechargeAmount, currency, gatewayId]
  model: CreatedRecharge
  request:
    creditAccountId: {type: CreditAccountId, ignored: true}

/merchant/credit/promo_credit_decrement:
  method: credits.promo_credit_decrement
  doc: Takes promo credits from a user. A repeat takes them again.
  effect: payment
  args: [userId, amount, currency]
  returns: model /merchant/credit/promo_credit_increment
  request:
    amount: {type: Credits}

/merchant/credit/promo_credit_increment:
  method: credits.promo_credit_increment
  doc: Gives a user promo credits. A repeat gives them again.
  effect: payment
  args: [userId, amount, currency]
  model: PromoCreditChange
  request:
    amount: {type: Credits}
  reply:
    UserPromoCreditAccount: {optional: false}

/merchant/credit/promo_credit_refund_from_invoice:
  method: credits.promo_credit_refund_from_invoice
  doc: Gives the user back the promo credit that belongs to a credit note.
  effect: payment
  args: [invoiceId]

/merchant/discount/activate:
  method: discounts.activate
  doc: Lets a code be used.
  effect: write
  args: [id]
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/batch/children/detail:
  method: discount_batches.get_code
  doc: Gives one generated code.
  effect: read
  args: [id]
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/batch/children/generate:
  method: discount_batches.generate_codes
  doc: "Generates codes for an active batch: all that remain, unless a quantity is set."
  effect: write
  args: [templateId]
  hide: [templateCode]
  model: GeneratedCodes

/merchant/discount/batch/children/list:
  method: discount_batches.code_list
  doc: Lists a batch's codes.
  effect: read
  args: [templateId]
  returns: page children
  row_key: [id]

/merchant/discount/batch/template/detail:
  method: discount_batches.get
  doc: Gives a batch.
  effect: read
  args: [id]
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/batch/template/edit:
  method: discount_batches.update
  doc: Changes a batch. The prefix must stay, and an active batch's quantity can only grow.
  effect: write
  args: [id, codePrefix]
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/batch/template/list:
  method: discount_batches.list
  doc: Lists batches.
  effect: read
  args: []
  returns: page templates
  row_key: [id]
  model: DiscountBatchList
  request:
    status: {type: DiscountStatus}

/merchant/discount/batch/template/new:
  method: discount_batches.create
  doc: Drafts a batch of up to 10,000 codes.
  effect: write
  args: [codePrefix, quantity, billingType, discountType, startTime, endTime]

/merchant/discount/batch/template/quantity_increment:
  method: discount_batches.quantity_increment
  doc: Makes room in an active batch for more codes.
  effect: write
  args: [id, amount]
  request:
    id: {type: DiscountId, name: discount_id}
    amount: {type: count, name: codes}

/merchant/discount/deactivate:
  method: discounts.deactivate
  doc: Stops a code from being used.
  effect: write
  args: [id]
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/decrease_quantity:
  method: discounts.quantity_decrement
  doc: Lowers how many times a code can be used. Lowering it to 0 makes the code unlimited.
  effect: write
  args: [id, amount]
  request:
    id: {type: DiscountId, name: discount_id}
    amount: {type: count, name: uses}

/merchant/discount/delete:
  method: discounts.delete
  doc: Archives a code, even an active one.
  effect: write
  args: [id]
  warning: Subscriptions that have it as their recurring discount lose it.
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/detail:
  method: discounts.get
  doc: Gives a code with its plans and its use so far.
  effect: read
  args: [id]
  request:
    id: {type: DiscountId, name: discount_id}

/merchant/discount/edit:
  method: discounts.update
  doc: Changes a code. Fields that you leave unset keep their values. Once it is active, its kinds, amounts, quantity and cycle limit can no longer change.
  effect: write
  args: [id, name, billingType, discountType, startTime, endTime]
  keeps:
    read: /merchant/discount/detail
    by: [id]
    from: discount
    if_stored: status is 1
    fields: [cycleLimit, planIds, metadata]
    tied: [discountAmount, discountPercentage, currency]
    tied_to: discountType
  request:
    id: {type: DiscountId, name: discount_id}
    quantity: {type: count, doc: How often the code may be used in all. 0 is no limit.}

/merchant/discount/list:
  method: discounts.list
  doc: Lists codes, archived ones too.
  effect: read
  args: []
  returns: page discounts
  row_key: [id]
  request:
    status: {type: DiscountStatus}

/merchant/discount/new:
  method: discounts.create
  doc: Drafts a code, which works once activated. Set a percentage, or an amount and a currency.
  effect: write
  args: [code, name, billingType, discountType, startTime, endTime]
  request:
    quantity: {type: count, doc: How often the code may be used in all. 0 is no limit.}

/merchant/discount/plan_apply_preview:
  method: discounts.plan_apply_preview
  doc: Checks a code against a plan's rules. Only a subscription preview tells for certain whether it applies.
  effect: read
  messages: {invalid planId: Rejected}
  args: [code, planId]
  keys: [externalPlanId]
  model: DiscountCheck
  reply:
    discountCode: {name: discount}

/merchant/discount/quantity_increment:
  method: discounts.quantity_increment
  doc: Raises how many times a code can be used. An unlimited code becomes limited.
  effect: write
  args: [id, amount]
  request:
    id: {type: DiscountId, name: discount_id}
    amount: {type: count, name: uses}

/merchant/discount/user_discount_list:
  method: discounts.user_discount_list
  doc: Lists a code's uses. An unknown id gives an empty list.
  effect: read
  args: [id]
  returns: page userDiscounts
  row_key: [id]
  request:
    id: {type: DiscountId, name: discount_id}
    status: {type: DiscountUseStatus}

/merchant/edit_country_config:
  method: merchant.update_country_config
  doc: Changes one country's settings.
  effect: write
  args: [countryCode, name]
  request:
    vatEnable: {ignored: true}

/merchant/edit_totp_config:
  method: merchant.update_totp_config
  doc: Requires a second factor of every member, or stops doing so.
  effect: write
  args: [activate]

/merchant/email/custom_localization_template_sync:
  method: emails.custom_localization_template_sync
  doc: Uploads translated templates to SendGrid.
  effect: write
  args: [templateData]
  writes_before_checks: true
  warning: The rows are saved one by one, so a refusal can come after some of them were saved.

/merchant/email/email_sender_setup:
  method: emails.sender_setup
  doc: Sets the name and address that emails come from.
  effect: write
  args: [name, address]

/merchant/email/gateway_set_default:
  method: emails.gateway_set_default
  doc: Picks the provider that sends email.
  effect: write
  args: [gatewayName]
  request:
    gatewayName: {type: EmailProvider}

/merchant/email/gateway_setup:
  method: emails.gateway_setup
  doc: Stores an email provider's key, and gives it back masked.
  effect: write
  args: [gatewayName, data]
  request:
    gatewayName: {type: EmailProvider}
    data: {type: secret, name: api_key}
    IsDefault: {type: plain, doc: Self-hosted 1.9.0 makes the provider the default even if this is false.}
  reply:
    data: {type: secret}

/merchant/email/gateway_setup_v2:
  method: emails.gateway_setup_v2
  doc: Stores credentials for SendGrid or an SMTP server.
  effect: write
  args: [gatewayName, apiCredential]
  request:
    gatewayName: {type: EmailProvider}

/merchant/email/history_list:
  method: emails.history_list
  doc: Lists sent email.
  effect: read
  args: []
  returns: page emailHistories
  row_key: [id]
  model: SentEmailList
  request:
    status: {type: EmailStatus}

/merchant/email/send_email_to_user:
  method: emails.send_email_to_user
  doc: Sends an email to a user's address. Set a subject and content, or a provider's template.
  effect: write
  args: [email]
  request:
    gatewayName: {type: EmailProvider}

/merchant/email/send_email_via_api_credential:
  method: emails.send_email_via_api_credential
  doc: Sends an email with credentials that are not stored.
  effect: write
  args: [email, gatewayName, apiCredential]
  request:
    gatewayName: {type: EmailProvider}

/merchant/email/send_template_email_to_user:
  method: emails.send_template_email_to_user
  doc: Sends one of the merchant's templates to a user.
  effect: write
  args: [userId, templateName]

/merchant/email/template_activate_localization_version:
  method: emails.template_activate_localization_version
  doc: Switches a template to a version, or to its default if none is set.
  effect: write
  args: [templateName]

/merchant/email/template_add_localization_version:
  method: emails.template_add_localization_version
  doc: Adds a set of translations to a template.
  effect: write
  args: [templateName, localizations]

/merchant/email/template_delete_localization_version:
  method: emails.template_delete_localization_version
  doc: Removes a set of translations.
  effect: write
  args: [templateName, versionId]

/merchant/email/template_edit_localization_version:
  method: emails.template_edit_localization_version
  doc: Replaces a set of translations.
  effect: write
  args: [templateName, versionId, localizations]

/merchant/email/template_list:
  method: emails.template_list
  doc: Lists every template.
  effect: read
  args: []
  returns: field emailTemplateList
  model: EmailTemplateList

/merchant/email/template_test_localization_version:
  method: emails.template_test_localization_version
  doc: Sends a sample of a template.
  effect: write
  args: [templateName, versionId, email]

/merchant/gateway/archive:
  method: gateways.archive
  doc: Closes a gateway to new users. It is refused for wire transfer, and for the last live gateway of a provider.
  effect: write
  args: [gatewayId]

/merchant/gateway/detail:
  method: gateways.get
  doc: Gives one gateway.
  effect: read
  args: [gatewayId]
  hide: [gatewayName]

/merchant/gateway/edit:
  method: gateways.update
  doc: Changes a gateway. Its currency conversions are always replaced. Other fields that you leave unset keep their values.
  effect: write
  args: [gatewayId, currencyExchange]
  keeps:
    read: /merchant/gateway/detail
    by: [gatewayId]
    from: gateway
    fields:
      - companyIssuer.issueAddress
      - companyIssuer.issueCompanyName
      - companyIssuer.issueLogo
      - companyIssuer.issueRegNumber
      - companyIssuer.issueVatNumber
  writes_before_checks: true

/merchant/gateway/edit_country_config:
  method: gateways.update_country_config
  doc: Sets which countries a gateway serves.
  effect: write
  args: [gatewayId, countryConfig]

/merchant/gateway/edit_sort:
  method: gateways.update_sort
  doc: Reorders the gateways.
  effect: write
  args: [gatewaySorts]
  writes_before_checks: true
  warning: The rows are saved one by one, so a refusal can come after some of them were saved.

/merchant/gateway/list:
  method: gateways.list
  doc: Lists the configured gateways.
  effect: read
  args: []
  request:
    archive: {type: plain, name: archived, doc: "Unset, an API key sees only gateways that are not archived."}

/merchant/gateway/restore:
  method: gateways.restore
  doc: Brings an archived gateway back.
  effect: write
  args: [gatewayId]

/merchant/gateway/set_default:
  method: gateways.set_default
  doc: Makes a gateway the default for its provider.
  effect: write
  args: [gatewayId]

/merchant/gateway/setup:
  method: gateways.setup
  doc: Adds a gateway. Most providers need a secret too.
  effect: write
  args: [gatewayName, gatewayKey]
  writes_before_checks: true

/merchant/gateway/setup_exchange_rate_api:
  method: gateways.setup_exchange_rate_api
  doc: Stores the key for live exchange rates, and gives it back masked.
  effect: write
  args: [exchangeRateApiKey]
  reply:
    data: {type: secret}

/merchant/gateway/setup_list:
  method: gateways.setup_list
  doc: Lists every provider that can be set up.
  effect: read
  args: []

/merchant/gateway/setup_webhook:
  method: gateways.setup_webhook
  doc: Prepares a gateway's webhooks, and gives the URL to enter at the provider.
  effect: write
  args: [gatewayId]
  writes_before_checks: true

/merchant/gateway/wire_transfer_edit:
  method: gateways.wire_transfer_update
  doc: Changes the wire transfer gateway. Fields that you leave unset keep their values, so when you change banks, set each detail that no longer applies to an empty string.
  effect: write
  args: [gatewayId, currency, minimumAmount, bank]
  keeps:
    read: /merchant/gateway/detail
    by: [gatewayId]
    from: gateway
    fields:
      - bank.ABARoutingNumber
      - bank.CNAPS
      - bank.Remarks
      - bank.accountNumber
      - bank.bankName
      - bank.bic
      - bank.bsbCode
      - bank.iban
      - bank.swiftCode

/merchant/gateway/wire_transfer_setup:
  method: gateways.wire_transfer_setup
  doc: Adds payment by wire transfer.
  effect: write
  args: [currency, minimumAmount, bank]

/merchant/get:
  method: merchant.get
  doc: Gives the account, its gateways and its keys. A member gets a new analytics session each time.
  effect: read
  args: []
  model: MerchantProfile
  reply:
    Currency: {name: currencies}
    TimeZone: {type: plain, name: time_zones}
    MemberRoles: {name: roles}
    merchant: {optional: false}

/merchant/get_exchange_rate:
  method: merchant.get_exchange_rate
  doc: Gives the provider's live rate, whatever fixed rates you have set.
  effect: read
  args: [fromCurrency, toCurrency]
  model: ExchangeRate
  reply:
    exchangeRate: {type: plain, doc: "The rate between major units, such as euros to dollars."}

/merchant/get_license:
  method: merchant.get_license
  doc: Gives the licence and the limits that come with it.
  effect: read
  args: []
  model: LicenseStatus

/merchant/get_license_update_url:
  method: merchant.get_license_update_url
  doc: Gives a link for changing the licence.
  effect: read
  args: []
  request:
    planId: {type: plain, doc: "A plan of UniBee's own, not one of yours."}

/merchant/integration/quickbooks/disconnection:
  method: integrations.quickbooks_disconnect
  doc: Erases the QuickBooks connection.
  effect: repeatable
  args: []

/merchant/integration/quickbooks/get_authorization_url:
  method: integrations.quickbooks_authorization_url
  doc: Gives the link that connects QuickBooks.
  effect: repeatable
  args: []
  request:
    returnUrl: {type: plain, doc: Setting this overwrites the stored QuickBooks settings.}

/merchant/invoice/cancel:
  method: invoices.cancel
  doc: Cancels an unpaid invoice.
  effect: repeatable
  args: [invoiceId]
  writes_before_checks: true

/merchant/invoice/clearPayment:
  method: invoices.clear_payment
  doc: Drops an invoice's open payment, so that another can start.
  effect: write
  args: [invoiceId]

/merchant/invoice/create_mark_refund:
  method: invoices.create_mark_refund
  doc: Records a refund that you made outside UniBee.
  effect: payment
  args: [invoiceId, refundAmount, reason, refundNo]
  named_args: true

/merchant/invoice/credit_note/list:
  method: invoices.credit_note_list
  doc: Lists credit notes.
  effect: read
  args: []
  returns: page creditNotes
  row_key: [invoiceId]
  request:
    status: {type: InvoiceStatus}

/merchant/invoice/delete:
  method: invoices.delete
  doc: Deletes a draft.
  effect: write
  args: [invoiceId]

/merchant/invoice/detail:
  method: invoices.get
  doc: Gives an invoice and up to ten of its credit notes.
  effect: read
  args: [invoiceId]
  model: InvoiceWithCreditNotes
  reply:
    invoice: {optional: false}

/merchant/invoice/edit:
  method: invoices.update
  doc: Replaces a draft's name, tax and lines. The reply still shows the old totals.
  effect: payment
  args: [invoiceId, name, taxPercentage, lines]

/merchant/invoice/edit_paid_invoice_billing_details:
  method: invoices.update_paid_invoice_billing_details
  doc: Corrects the customer's details on a paid invoice.
  effect: write
  args: [invoiceId]
  request:
    sendEmail: {type: plain, doc: The address that the invoice goes to.}

/merchant/invoice/external_gateway_invoice/mark_paid:
  method: invoices.external_gateway_mark_paid
  doc: Reports an external gateway's payment. UniBee now prefers `payments().external_gateway_mark_paid`.
  effect: payment
  args: [invoiceId, externalTransactionId, timestamp, signature]
  model: ExternalInvoicePaid
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/invoice/external_gateway_invoice/mark_refunded:
  method: invoices.external_gateway_mark_refunded
  doc: A placeholder that UniBee advises against. See `refunds().external_gateway_mark_success`.
  effect: payment
  args: [invoiceId, externalTransactionId, timestamp, signature]
  model: ExternalInvoiceRefunded
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/invoice/external_gateway_invoice/update_payment_link:
  method: invoices.external_gateway_update_link
  doc: Sets where an invoice is paid. UniBee now prefers `payments().external_gateway_update_link`.
  effect: write
  args: [invoiceId, externalTransactionId, paymentLink, timestamp, signature]
  model: ExternalInvoiceLink
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/invoice/finish:
  method: invoices.finish
  doc: Issues a draft. A second call within ten seconds is refused.
  effect: payment
  args: [invoiceId, daysUtilDue]

/merchant/invoice/history_invoice_import:
  method: invoices.import
  doc: Records an invoice from another system, replacing an import with the same id.
  effect: write
  args: [invoiceId, email, totalAmount, currency]
  request:
    totalAmount: {type: Amount, doc: Negative for a refund.}

/merchant/invoice/history_invoice_import/delete:
  method: invoices.delete_import
  doc: Deletes an imported invoice, with its payment or refund.
  effect: write
  args: [invoiceId]

/merchant/invoice/list:
  method: invoices.list
  doc: Lists invoices and credit notes.
  effect: read
  args: []
  returns: page invoices
  row_key: [invoiceId]
  request:
    status: {type: InvoiceStatus}
    sendEmail: {type: plain, doc: Lists invoices that go to this address.}
    type: {type: InvoiceKind, doc: "Unset lists both. Self-hosted 1.9.0 lists nothing for `Payment` and everything for `Refund`, so use `is_credit_note()` there."}

/merchant/invoice/mark_refund:
  method: invoices.mark_refund
  doc: Records a refund that you made outside UniBee.
  effect: payment
  args: [invoiceId, refundAmount, reason, refundNo]
  named_args: true
  warning: The server does not count earlier refunds here, so it can record more than was paid.

/merchant/invoice/mark_refund_success:
  method: invoices.mark_refund_success
  doc: Confirms that a crypto or wire transfer refund went out.
  effect: payment
  args: [invoiceId]

/merchant/invoice/mark_wire_transfer_success:
  method: invoices.mark_wire_transfer_success
  doc: Confirms that a wire transfer came in, which pays the invoice.
  effect: payment
  args: [invoiceId, transferNumber]

/merchant/invoice/new:
  method: invoices.create
  doc: Drafts a manual invoice. A repeat drafts another.
  effect: payment
  args: [userId, currency, taxPercentage, lines]
  request:
    gatewayId: {type: GatewayId, doc: Needed unless the user has a default gateway.}

/merchant/invoice/pdf_generate:
  method: invoices.pdf_generate
  doc: Renders the PDF again. A second call within ten seconds is refused.
  effect: write
  args: [invoiceId]

/merchant/invoice/pdf_update:
  method: invoices.pdf_update
  doc: Changes what the PDF shows.
  effect: write
  args: [invoiceId]
  keeps:
    read: /merchant/invoice/detail
    by: [invoiceId]
    from: invoice.metadata
    fields: [showDetailItem from ShowDetailItem]
  request:
    showDetailItem: {ignored: true}

/merchant/invoice/reconvert_crypto_and_send_email:
  method: invoices.reconvert_crypto_and_send_email
  doc: Prices a crypto invoice afresh and emails it. Self-hosted 1.9.0 does the work and then always answers with an error.
  effect: payment
  args: [invoiceId]

/merchant/invoice/refund:
  method: invoices.refund
  doc: Refunds all or part of a paid invoice. An API key cannot refund crypto, nor a wire transfer in production.
  effect: payment
  args: [invoiceId, refundAmount, reason, refundNo]
  named_args: true
  request:
    paymentId: {type: PaymentId, doc: Needed where the invoice was paid in parts.}

/merchant/invoice/send_email:
  method: invoices.send_email
  doc: Emails the invoice. A second call within ten seconds is refused.
  effect: write
  args: [invoiceId]

/merchant/invoice/split_payments:
  method: invoices.split_payments
  doc: Lists the payments toward an invoice, and what remains.
  effect: read
  args: [invoiceId]
  model: SplitPayments

/merchant/invoice/sync_paid_invoice_billing_details:
  method: invoices.sync_paid_invoice_billing_details
  doc: Copies the user's current details onto a paid invoice.
  effect: write
  args: [invoiceId]

/merchant/invoice/sync_user_snapshot:
  method: invoices.sync_user_snapshot
  doc: Refreshes the copy of the user that an invoice keeps.
  effect: write
  args: [invoiceId]

/merchant/member/clear_member_totp:
  method: members.clear_member_totp
  doc: Removes another member's second factor. Owners only.
  effect: write
  needs: member
  args: [memberId, totpCode]

/merchant/member/clear_oauth:
  method: members.clear_oauth
  doc: Unlinks a login provider from the member.
  effect: write
  needs: member
  args: [provider]

/merchant/member/confirm_totp_key:
  method: members.confirm_totp_key
  doc: Switches a second factor on.
  effect: write
  needs: member
  args: [totpType, totpKey, totpCode]

/merchant/member/delete_totp_device:
  method: members.delete_totp_device
  doc: Forgets a trusted device, and gives those that remain.
  effect: write
  messages: {Merchant Member Not Found: NotFound}
  needs: member
  args: [memberId, deviceIdentity]

/merchant/member/get_totp_key:
  method: members.get_totp_key
  doc: Makes a key for a second factor, to be confirmed next.
  effect: write
  needs: member
  args: [totpType]
  model: TotpSetup

/merchant/member/list:
  method: members.list
  doc: Lists the team.
  effect: read
  args: []
  returns: page merchantMembers
  row_key: [id]

/merchant/member/logout:
  method: members.logout
  doc: Ends the token's session.
  effect: write
  needs: member
  args: []

/merchant/member/new_member:
  method: members.create
  doc: Invites someone by email.
  effect: write
  args: [email, roleIds]
  writes_before_checks: true

/merchant/member/operation_log_list:
  method: members.operation_log_list
  doc: Lists the audit log.
  effect: read
  args: []
  returns: page merchantOperationLogs
  row_key: [id]
  reply:
    merchantOperationLogs: {null_items: true}

/merchant/member/passwordReset:
  method: members.password_reset
  doc: Changes the member's own password.
  effect: write
  needs: member
  args: [oldPassword, newPassword]

/merchant/member/profile:
  method: members.profile
  doc: Gives the member whose token this is.
  effect: read
  needs: member
  args: []

/merchant/member/reset_totp:
  method: members.reset_totp
  doc: Removes the member's own second factor, or gives `None` if there was none.
  effect: write
  needs: member
  args: [totpCode]
  returns: optional merchantMember

/merchant/member/resume_member:
  method: members.resume
  doc: Lets a suspended member in again.
  effect: write
  args: [memberId]

/merchant/member/suspend_member:
  method: members.suspend
  doc: Locks a member out.
  effect: write
  args: [memberId]

/merchant/member/update:
  method: members.update
  doc: Replaces the member's own name and number. The reply still shows the old ones.
  effect: write
  needs: member
  args: [firstName, lastName, mobile]

/merchant/member/update_member_role:
  method: members.update_roles
  doc: Replaces a member's roles, which ends that member's sessions.
  effect: write
  args: [memberId, roleIds]

/merchant/member/update_oauth:
  method: members.update_oauth
  doc: Ties the OAuth token in the `X-OAuth-Token` header to the member.
  effect: write
  needs: member
  args: []

/merchant/metric/carryover/reprocess:
  method: metrics.carryover_reprocess
  doc: Works out again what carries over from an invoice's period.
  effect: write
  args: [previousInvoiceId]
  model: CarryoverResult

/merchant/metric/delete:
  method: metrics.delete
  doc: Archives a metric.
  effect: write
  args: [metricId]
  returns: nothing
  model: DeletedMetric
  checks: [UnpricedMetric]

/merchant/metric/detail:
  method: metrics.get
  doc: Gives a metric, or `None` for an unknown id.
  effect: read
  args: [metricId]
  returns: optional merchantMetric

/merchant/metric/edit:
  method: metrics.update
  doc: Replaces a metric's name, description and unit.
  effect: write
  args: [metricId, metricName, metricDescription, unit]
  request:
    type: {type: MetricKind}

/merchant/metric/event/current_value:
  method: metric_events.current_value
  doc: Gives a metric's value in the user's current period.
  effect: read
  args: [userId, metricCode]
  keys: [email]
  hide: [externalUserId]
  model: MetricValue
  request:
    externalUserId: {doc: "On its own, this finds no user. Send `userId` or `email`."}
  reply:
    totalLimit: {type: "count?-1", doc: "`None` where the metric has no limit, and on a self-hosted server."}

/merchant/metric/event/delete:
  method: metric_events.delete
  doc: Deletes an event that is not yet invoiced. Its id cannot be used again.
  effect: write
  args: [userId, metricCode, externalEventId]
  keys: [email, externalUserId]

/merchant/metric/event/new:
  method: metric_events.create
  doc: Records an event for a user with a live subscription. A repeat fails with `Duplicate`.
  effect: repeatable
  args: [userId, metricCode, externalEventId]
  keys: [email]
  hide: [externalUserId]
  warning: When events for one user and metric arrive at the same time, the server's running value can miss some. Send them one after another, as a `Meter` does with `in_order()`. An event has no time of its own, and counts in the period in which it arrives.
  request:
    externalUserId: {doc: "On its own, this finds no user. Send `userId` or `email`."}

/merchant/metric/event_list:
  method: metric_events.list
  doc: Lists usage events.
  effect: read
  args: []
  returns: page events
  row_key: [id]
  request:
    userIds: {type: UserId, doc: Self-hosted 1.9.0 compares these with event ids by mistake.}

/merchant/metric/limit_adjust:
  method: metrics.limit_adjust
  doc: Adds to a subscription's quota. A repeat adds again.
  effect: write
  args: [subscriptionId, metricCode, amount, reason]
  keys: [userId, productId]
  request:
    amount: {type: plain, name: units, doc: Negative to take quota away.}

/merchant/metric/list:
  method: metrics.list
  doc: Lists metrics, archived ones too.
  effect: read
  args: []
  returns: page merchantMetrics
  row_key: [id]

/merchant/metric/new:
  method: metrics.create
  doc: Defines a metric.
  effect: write
  args: [code, metricName, aggregationType]
  request:
    type: {type: MetricKind, doc: A limit by default.}

/merchant/metric/plan/limit/delete:
  method: metrics.delete_plan_limit
  doc: Takes a limit off a plan.
  effect: write
  args: [metricPlanLimitId]
  returns: nothing
  model: DeletedPlanLimit
  warning: Self-hosted 1.9.0 goes on enforcing a plan's last limit for up to a day after it is deleted.

/merchant/metric/plan/limit/edit:
  method: metrics.update_plan_limit
  doc: Changes a plan's limit.
  effect: write
  messages: {invalid planId: Rejected}
  args: [metricPlanLimitId, metricLimit]
  finish: EnforceLimit
  writes_before_checks: true

/merchant/metric/plan/limit/new:
  method: metrics.create_plan_limit
  doc: Puts a limit on a plan, for each unit of a subscription's quantity.
  effect: write
  messages: {invalid planId: Rejected}
  args: [planId, metricId, metricLimit]

/merchant/metric/user/history/invoices_metric_queryable:
  method: metrics.history_invoices
  doc: Lists the paid invoices whose period's usage can be looked up.
  effect: read
  args: [userId]
  returns: page invoices
  row_key: [invoiceId]

/merchant/metric/user/history/metric_by_invoice:
  method: metrics.history_by_invoice
  doc: Gives the use of limited metrics in an invoice's period.
  effect: read
  args: [invoiceId]
  model: InvoiceUsageHistory

/merchant/metric/user/history/metric_by_subscription:
  method: metrics.history_by_subscription
  doc: Gives the use of limited metrics in a subscription that has ended.
  effect: read
  args: [subscriptionId]

/merchant/metric/user/metric:
  method: metrics.by_user
  doc: Gives a user's entitlements and usage in one product.
  effect: read
  args: [userId]
  keys: [email, externalUserId]
  found_at: userMetric.user

/merchant/metric/user/sub/metric:
  method: metrics.by_subscription
  doc: Gives a subscription's entitlements and usage.
  effect: read
  args: [subscriptionId]

/merchant/new_apikey:
  method: merchant.rotate_api_key
  doc: Replaces the API key. The old one works for 24 more hours, but webhooks are signed with the new one at once.
  effect: write
  args: []

/merchant/overview_statistics:
  method: merchant.overview_statistics
  doc: Gives headline counts of customers, plans and payments.
  effect: read
  args: []
  model: OverviewStatistics

/merchant/payment/cancel:
  method: payments.cancel
  doc: Cancels an open payment. A repeat gives `ServerFault`.
  effect: payment
  args: [paymentId]

/merchant/payment/capture:
  method: payments.capture
  doc: Collects an authorized payment.
  effect: payment
  args: [paymentId, externalCaptureId]
  request:
    externalCaptureId: {ignored: true}

/merchant/payment/detail:
  method: payments.get
  doc: Gives a payment with its invoice.
  effect: read
  args: [paymentId]

/merchant/payment/external_gateway_payment/mark_failed:
  method: payments.external_gateway_mark_failed
  doc: Reports that an external gateway did not collect.
  effect: payment
  args: [paymentId, externalTransactionId, timestamp, signature]
  model: ExternalPaymentFailed
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/payment/external_gateway_payment/mark_paid:
  method: payments.external_gateway_mark_paid
  doc: Reports that an external gateway collected.
  effect: payment
  args: [paymentId, externalTransactionId, timestamp, signature]
  model: ExternalPaymentPaid
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/payment/external_gateway_payment/update_link:
  method: payments.external_gateway_update_link
  doc: Sets the external page where a payment is made.
  effect: write
  args: [paymentId, externalTransactionId, paymentLink, timestamp, signature]
  model: ExternalPaymentLink
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/payment/external_gateway_refund/mark_failed:
  method: refunds.external_gateway_mark_failed
  doc: Reports that an external gateway did not refund.
  effect: payment
  args: [refundId, externalRefundId, failureReason, timestamp, signature]
  returns: model /merchant/payment/external_gateway_refund/mark_success
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/payment/external_gateway_refund/mark_success:
  method: refunds.external_gateway_mark_success
  doc: Reports that an external gateway refunded.
  effect: payment
  args: [refundId, externalRefundId, timestamp, signature]
  model: ExternalRefundResult
  reply:
    status: {type: ExternalGatewayStatus}

/merchant/payment/item/list:
  method: payments.item_list
  doc: Lists what one-time payments bought.
  effect: read
  args: []
  returns: page paymentItems
  row_key: [id]

/merchant/payment/list:
  method: payments.list
  doc: Lists payments.
  effect: read
  args: []
  returns: page paymentDetails
  row_key: [payment.paymentId]
  request:
    status: {type: PaymentStatus}

/merchant/payment/method_delete:
  method: payments.delete_method
  doc: Removes a saved method.
  effect: write
  args: [userId, gatewayId, paymentMethodId]

/merchant/payment/method_get:
  method: payments.get_method
  doc: Gives a saved method, or `None` if the id is unknown or the gateway failed.
  effect: read
  args: [userId, gatewayId, paymentMethodId]
  returns: optional method

/merchant/payment/method_list:
  method: payments.method_list
  doc: Lists the saved methods of the user, or the payment, that you set. A gateway that fails gives an empty list.
  effect: read
  args: [gatewayId]

/merchant/payment/method_new:
  method: payments.create_method
  doc: Starts to save a method. Send the user to the URL in the reply.
  effect: write
  args: [userId, gatewayId]
  model: CreatedPaymentMethod
  writes_before_checks: true
  request:
    type: {type: plain, ignored: true}

/merchant/payment/new:
  method: payments.create
  doc: Starts a one-time payment for a plan, or for an amount and a currency.
  effect: payment
  needs: key
  writes_before_checks: true
  args: [userId, gatewayId]
  hide: [email, externalUserId]
  model: CreatedPayment
  warning: A `country_code` also becomes the user's country, and so changes the tax on renewals.
  request:
    totalAmount: {type: Amount, doc: "With a plan, this must equal its unit price. Yen and dong must be multiples of 100."}
    items: {doc: Ignored with a plan.}
    paymentType: {ignored: true}
  reply:
    status: {type: PaymentStatus, doc: Always `Created`; a webhook or `payments().get` tells the outcome.}
    paymentId: {type: PaymentId}

/merchant/payment/refund/cancel:
  method: refunds.cancel
  doc: Cancels a refund that is under way. A repeat gives `ServerFault`.
  effect: payment
  args: [refundId]

/merchant/payment/refund/detail:
  method: refunds.get
  doc: Gives a refund. An unknown id gives `ServerFault`.
  effect: read
  args: [refundId]

/merchant/payment/refund/list:
  method: refunds.list
  doc: Lists refunds, unpaged. Self-hosted 1.9.0 demands a payment's id and then gives the refunds of every payment; `of_payment` gives only that one's.
  effect: read
  args: [paymentId]
  returns: field refundDetails
  model: RefundList
  request:
    status: {type: RefundStatus}

/merchant/payment/refund/new:
  method: refunds.create
  doc: Refunds all or part of a successful payment, in its currency. Yen and dong must be multiples of 100.
  effect: payment
  args: [paymentId, refundAmount, currency, externalRefundId]
  model: CreatedRefund
  reply:
    status: {type: RefundStatus, doc: Always `Created`; a webhook or `get` tells the outcome.}
    refundId: {type: RefundId}
    paymentId: {type: PaymentId}

/merchant/payment/timeline/list:
  method: payments.timeline_list
  doc: Lists payments and refunds together.
  effect: read
  args: []
  returns: page paymentTimeLines
  row_key: [id]
  request:
    status: {type: TransactionStatus}
  reply:
    paymentTimeLines: {null_items: true}

/merchant/plan/activate:
  method: plans.activate
  doc: Lets a draft and its addons be sold, and freezes its price and period.
  effect: write
  args: [planId]
  keys: [externalPlanId]

/merchant/plan/active_price_change/confirm:
  method: plans.price_change_confirm
  doc: Changes an active plan's price.
  effect: write
  args: [planId, newAmount, confirmOldAmount]
  returns: model /merchant/plan/active_price_change/preview

/merchant/plan/active_price_change/preview:
  method: plans.price_change_preview
  doc: Counts the subscriptions that a new price would reach.
  effect: read
  args: [planId, newAmount]
  model: PriceChange

/merchant/plan/addons_binding:
  method: plans.addons_binding
  doc: Sets which addons go with a plan. Neither list may be empty. To clear one, use `update`.
  effect: write
  args: [planId, action, addonIds, onetimeAddonIds]
  request:
    action: {type: AddonBindingAction}

/merchant/plan/archive:
  method: plans.archive
  doc: Stops selling a plan.
  effect: write
  args: [planId]
  keys: [externalPlanId]
  warning: After a hard archive, the plan's subscriptions no longer renew.

/merchant/plan/copy:
  method: plans.copy
  doc: Drafts a copy of a plan.
  effect: write
  args: [planId]
  keys: [externalPlanId]
  finish: CopyLimits

/merchant/plan/delete:
  method: plans.delete
  doc: Deletes a draft.
  effect: write
  args: [planId]
  keys: [externalPlanId]

/merchant/plan/detail:
  method: plans.get
  doc: Gives a plan with its addons and metrics.
  effect: read
  args: [planId]
  keys: [externalPlanId]
  found_at: plan.plan

/merchant/plan/edit:
  method: plans.update
  doc: Changes a plan. Fields that you leave unset keep their values. For an active plan, setting the amount, currency or interval is refused, even to its current value.
  effect: write
  args: [planId]
  refuses:
    list: multiCurrencies
    with: [amount, autoExchange, exchangeRate, fixedAmount]
    why: self-hosted 1.9.0 drops the prices and rates in `multi_currencies`, and keeps only which currencies are disabled
  finish: WarnOfFreeUsage
  warning: A new price on an archived plan is billed to those who are still subscribed to it. A plan whose price is zero never renews, so its usage is never billed. Unbilled usage of a metric is lost if you take its price off the plan.
  request:
    metadata: {type: plain, doc: Replaces all the metadata.}
    metricLimits: {doc: "Replaces the limits. An empty list clears them on the cloud, but keeps them on self-hosted 1.9.0."}
    addonIds: {type: PlanId, doc: Replaces the addons; an empty list clears them.}
    productName: {ignored: true}
    productDescription: {ignored: true}

/merchant/plan/list:
  method: plans.list
  doc: "Lists plans: those of the default product only, unless product ids are set."
  effect: read
  args: []
  returns: page plans
  row_key: [plan.id]
  request:
    status: {type: PlanStatus}
    type: {type: PlanKind, name: kinds}

/merchant/plan/metric_limit_override:
  method: plans.metric_limit_override
  doc: Sets some of a plan's limits, and keeps the rest.
  effect: write
  args: [planId, metricLimit]
  model: PlanOverrideResult
  request:
    metricLimit: {name: metric_limits}

/merchant/plan/new:
  method: plans.create
  doc: Drafts a plan. All but a one-time plan need an interval unit and count.
  effect: write
  args: [planName, amount, currency]
  refuses:
    list: multiCurrencies
    with: [amount, autoExchange, exchangeRate, fixedAmount]
    why: self-hosted 1.9.0 drops the prices and rates in `multi_currencies`, and keeps only which currencies are disabled
  finish: WarnOfFreeUsage
  warning: A subscription to a plan whose price is zero never renews. It expires after one period, and its usage is never billed, whatever prices the plan has for that.
  request:
    type: {type: PlanKind, doc: A main plan by default.}
    productName: {ignored: true}
    productDescription: {ignored: true}

/merchant/plan/publish:
  method: plans.publish
  doc: Shows a plan in the customer portal.
  effect: write
  args: [planId]
  keys: [externalPlanId]

/merchant/plan/unpublished:
  method: plans.unpublish
  doc: Hides a plan from the customer portal.
  effect: write
  args: [planId]
  keys: [externalPlanId]

/merchant/product/activate:
  method: products.activate
  doc: Puts a product in use.
  effect: write
  args: [productId]

/merchant/product/copy:
  method: products.copy
  doc: Copies a product.
  effect: write
  args: [productId]

/merchant/product/delete:
  method: products.delete
  doc: Deletes a product that has no plans.
  effect: write
  args: [productId]

/merchant/product/detail:
  method: products.get
  doc: Gives a product. An unknown id gives `ServerFault`.
  effect: read
  args: [productId]

/merchant/product/edit:
  method: products.update
  doc: Changes a product. Fields that you leave unset keep their values.
  effect: write
  args: [productId]
  keeps:
    read: /merchant/product/detail
    by: [productId]
    from: product
    if_sent: productId is 0
    fields: [productName, description, imageUrl, homeUrl, metadata from metaData]
  request:
    status: {type: ProductStatus}
    metadata: {type: plain, doc: Replaces all the metadata.}

/merchant/product/inactivate:
  method: products.deactivate
  doc: Takes a product out of use.
  effect: write
  args: [productId]

/merchant/product/list:
  method: products.list
  doc: Lists products. Every page starts with the default product; a stream gives it once.
  effect: read
  args: []
  returns: page products
  row_key: [id]
  request:
    status: {type: ProductStatus}

/merchant/product/new:
  method: products.create
  doc: Adds a product.
  effect: write
  args: [productName]
  request:
    status: {type: ProductStatus}

/merchant/role/delete:
  method: roles.delete
  doc: Deletes a role.
  effect: write
  args: [id]
  request:
    id: {type: RoleId, name: role_id}

/merchant/role/edit:
  method: roles.update
  doc: Replaces a role's name and permissions.
  effect: write
  args: [id, role, permissions]
  request:
    id: {type: RoleId, name: role_id}
    role: {type: plain, name: name}

/merchant/role/list:
  method: roles.list
  doc: Lists every role.
  effect: read
  args: []
  returns: field merchantRoles
  model: RoleList

/merchant/role/new:
  method: roles.create
  doc: Adds a role.
  effect: write
  args: [role, permissions]
  request:
    role: {type: plain, name: name}

/merchant/search/key_search:
  method: searches.key_search
  doc: Finds up to ten users and ten invoices for each way of matching.
  effect: read
  args: [searchKey]
  model: SearchResults
  reply:
    matchInvoice: {name: invoices}
    matchUserAccounts: {name: users}
    precisionMatchObject: {name: exact_match}

/merchant/session/customer_portal_url:
  method: sessions.customer_portal_url
  doc: Gives a link to the customer portal.
  effect: repeatable
  args: [userId]
  keys: [email, externalUserId]

/merchant/session/new_session:
  method: sessions.create
  doc: Opens a session for a user, who is found by external id or else by email. It creates the user if there is none, and otherwise updates the user.
  effect: repeatable
  args: [email]
  model: Session
  checks: [OneAccount]
  writes_before_checks: true
  reply:
    userId: {type: UserId}
    url: {type: secret, doc: Empty unless the merchant has a portal host.}

/merchant/session/user_sub_update_url:
  method: sessions.subscription_update_url
  doc: Gives a link to the page where a user changes plan.
  effect: repeatable
  args: [userId]
  keys: [email, externalUserId]

/merchant/setup_multi_currencies:
  method: merchant.setup_multi_currencies
  doc: Replaces the currency conversion settings.
  effect: write
  args: [multiCurrencyConfigs]

/merchant/subscription/active_subscription_import:
  method: subscriptions.import_active
  doc: Takes over a running subscription from another system. A repeat overwrites it.
  effect: write
  args: [externalSubscriptionId, email, planId, currentPeriodStart, currentPeriodEnd, billingCycleAnchor, createTime, gateway]
  keys: [externalPlanId]
  writes_before_checks: true
  checks: [OneAccount]
  named_args: true
  request:
    gateway: {type: GatewayName}

/merchant/subscription/active_temporarily:
  method: subscriptions.activate_temporarily
  doc: Puts an unpaid subscription in force until the given time.
  effect: write
  args: [subscriptionId, expireTime]

/merchant/subscription/add_new_trial_start:
  method: subscriptions.extend_trial
  doc: Adds free time, in whole hours. It is counted from the period's end, so repeated calls do not add up. If the new end is in the future, the subscription becomes active, even if it was cancelled.
  effect: write
  args: [subscriptionId, appendTrialEndHour]

/merchant/subscription/admin_note_list:
  method: subscriptions.admin_note_list
  doc: Lists the team's notes on a subscription. A page may be short without being the last.
  effect: read
  args: [subscriptionId]
  returns: page noteLists
  row_key: [id]
  sparse_pages: true

/merchant/subscription/apply_subscription_next_invoice:
  method: subscriptions.apply_to_next_invoice
  doc: Sets a discount code or promo credit for the next invoice.
  effect: write
  args: [subscriptionId]
  keys: [userId, productId]
  hide: [externalUserId]
  returns: model /merchant/subscription/preview_subscription_next_invoice
  checks: [NextInvoiceCode]
  keeps:
    read: /merchant/subscription/preview_subscription_next_invoice
    by: [subscriptionId, userId, productId]
    from: invoice.metadata.NextApplyData
    if_stored: applyInvoiceId is empty
    fields: [discountCode, applyPromoCreditAmount]
  warning: Self-hosted 1.9.0 accepts a one-time discount code here, but never applies it. The invoice in the reply shows what will be billed.
  writes_before_checks: true
  request:
    discountCode: {type: plain}

/merchant/subscription/cancel:
  method: subscriptions.cancel
  doc: Ends a subscription now, with no refund.
  warning: Unbilled usage is lost, since UniBee bills usage only on a renewal. An open renewal invoice is cancelled too. `subscriptions().unbilled_usage` returns the amount, for you to bill.
  effect: repeatable
  args: [subscriptionId]
  keys: [userId, productId]

/merchant/subscription/cancel_at_period_end:
  method: subscriptions.cancel_at_period_end
  doc: Lets an active subscription end when its period does.
  warning: The last period's unbilled usage is lost, since UniBee bills usage only on a renewal. After the end, `subscriptions().unbilled_usage` returns the amount, for you to bill.
  effect: repeatable
  args: [subscriptionId]
  keys: [userId, productId]

/merchant/subscription/cancel_last_cancel_at_period_end:
  method: subscriptions.undo_cancel_at_period_end
  doc: Keeps a subscription that was set to end with its period.
  effect: repeatable
  args: [subscriptionId]
  keys: [userId, productId]

/merchant/subscription/change_currency:
  method: subscriptions.change_currency
  doc: Bills a subscription in another of its plan's currencies.
  effect: write
  args: [subscriptionId, currency]

/merchant/subscription/change_due_day:
  method: subscriptions.change_due_day
  doc: Moves a subscription's due date.
  effect: write
  args: [subscriptionId, dueDay]

/merchant/subscription/change_gateway:
  method: subscriptions.change_gateway
  doc: Changes how a subscription is paid, and the user's default gateway with it.
  effect: write
  args: [subscriptionId, gatewayId]
  keeps:
    read: /merchant/subscription/detail
    by: [subscriptionId]
    from: subscription
    tied: [paymentMethodId from defaultPaymentMethodId]
    tied_to: gatewayId
  request:
    paymentMethodId: {doc: "If the gateway changes and this is unset, the saved method is cleared."}

/merchant/subscription/config:
  method: subscriptions.config
  doc: Gives the merchant's rules for subscriptions.
  effect: read
  args: []

/merchant/subscription/config/update:
  method: subscriptions.update_config
  doc: Changes the merchant's rules for subscriptions. Fields that you leave unset keep their values.
  effect: write
  args: []
  writes_before_checks: true
  warning: Once there is one VAT rule, whatever matches no rule is taxed at 0.
  request:
    gatewayVATRule: {doc: An empty list does not clear the rules.}

/merchant/subscription/create_preview:
  method: subscriptions.create_preview
  doc: Prices a new subscription. Setting an email or a new user creates or updates that user.
  effect: repeatable
  writes_before_checks: true
  args: [planId]
  model: SubscriptionPreview
  checks: [OneAccount]
  keeps:
    read: /merchant/user/get
    by: [userId]
    from: user
    tied: [vatNumber from vATNumber]
    tied_to: vatCountryCode from countryCode
  request:
    user: {name: new_user}
    taxPercentage: {type: BasisPoints, doc: "Overrides the tax rate, up to 99.99%. API keys only."}
  reply:
    userId: {type: "UserId?"}
    addonParams: {name: addon_params}

/merchant/subscription/create_submit:
  method: subscriptions.create
  doc: "Subscribes a user, and cancels that user's pending subscription. Without a payment method nothing is charged: send the user to `link`."
  effect: payment
  writes_before_checks: true
  args: [userId, planId, gatewayId]
  keys: [email]
  model: CreatedSubscription
  preview: /merchant/subscription/create_preview
  price_neutral: [cancelUrl, confirmCurrency, confirmTotalAmount, metadata, paymentMethodId, paymentUIMode, productData, returnUrl, splitPayment, startIncomplete]
  checks: [OneAccount]
  keeps:
    read: /merchant/user/get
    by: [userId]
    from: user
    tied: [vatNumber from vATNumber]
    tied_to: vatCountryCode from countryCode
  warning: The user's stored country is not used. Without `vat_country_code` or `tax_percentage` the first invoice has no tax, while renewals do. With no VAT provider, this subscription's rate also becomes the user's rate. `quote()` reports a missing tax.
  request:
    taxPercentage: {type: BasisPoints, doc: "Overrides the tax rate, up to 99.99%. API keys only."}
    user: {name: new_user, doc: "Details to create or update the user with. The email in it overrides an email argument."}
    externalUserId: {type: plain, doc: "When the user is named by email, an existing user with this external id is chosen instead. A newly created user gets this id."}
  reply:
    subscription: {optional: false}
    token: {type: secret, doc: Logs the user in to the customer portal.}
    invoiceId: {type: "InvoiceId?", doc: "`None` where the total is zero."}

/merchant/subscription/detail:
  method: subscriptions.get
  doc: Gives a subscription with its user, plan and latest invoice.
  effect: read
  args: [subscriptionId]
  returns: model unibee.api.bean.detail.SubscriptionDetail

/merchant/subscription/history_subscription_import:
  method: subscriptions.import_history
  doc: Records a past period from another system. Give each period an external id of its own.
  effect: write
  args: [externalSubscriptionId, email, planId, totalAmount, currentPeriodStart, currentPeriodEnd, gateway]
  keys: [externalPlanId]
  writes_before_checks: true
  checks: [OneAccount, FreeImportId]
  named_args: true
  request:
    gateway: {type: GatewayName}
    metadata: {ignored: true}

/merchant/subscription/list:
  method: subscriptions.list
  doc: Lists subscriptions.
  effect: read
  args: []
  returns: page subscriptions
  row_key: [subscription.subscriptionId]
  request:
    status: {type: SubscriptionStatus, doc: "Matches the stored status, so `Active` leaves out incomplete subscriptions."}
    Email: {type: plain, doc: Matches any address that contains this text.}
    productIds: {type: ProductId, doc: The server silently ignores this filter if the products have no plans.}

/merchant/subscription/metadata_update:
  method: subscriptions.update_metadata
  doc: Sets a subscription's metadata.
  effect: write
  args: [subscriptionId, metadata]
  refuses:
    why: "self-hosted 1.9.0 stores no metadata here, and can set the subscription's status to 0 instead"

/merchant/subscription/new_admin_note:
  method: subscriptions.create_admin_note
  doc: Adds a note to a subscription.
  effect: write
  needs: member
  args: [subscriptionId, note]

/merchant/subscription/new_onetime_addon_payment:
  method: subscriptions.new_onetime_addon_payment
  doc: Sells a one-time addon. A repeat charges again.
  effect: payment
  args: [subscriptionId, addonId, quantity]
  hide: [userId]
  model: OnetimeAddonPayment
  request:
    taxPercentage: {type: BasisPoints, doc: "Overrides the tax rate, up to 99.99%. API keys only."}
    discountAmount: {type: Amount, doc: Wins over a percentage and a code. API keys only.}
    discountPercentage: {type: BasisPoints, doc: Wins over a code. API keys only.}
    applyPromoCredit: {type: plain, doc: "Unset, the merchant's credit rules decide, so credit may be spent."}
  reply:
    subscriptionOnetimeAddon: {optional: false, name: purchase, doc: "As it was before payment: read `paid` for the outcome."}

/merchant/subscription/new_onetime_addon_preview:
  method: subscriptions.new_onetime_addon_preview
  doc: Prices a one-time addon.
  effect: repeatable
  args: [subscriptionId, addonId, quantity]
  hide: [userId]
  model: OnetimeAddonPreview
  request:
    taxPercentage: {type: BasisPoints, doc: "Overrides the tax rate, up to 99.99%. API keys only."}
    discountAmount: {type: Amount, doc: Wins over a percentage and a code. API keys only.}
    discountPercentage: {type: BasisPoints, doc: Wins over a code. API keys only.}
    applyPromoCredit: {type: plain, doc: "Unset, the merchant's credit rules decide, so credit may be spent."}
    metadata: {ignored: true}

/merchant/subscription/onetime_addon_purchase_list:
  method: subscriptions.onetime_addon_purchase_list
  doc: Lists a user's one-time addons. Self-hosted 1.9.0 gives only open and paid ones.
  effect: read
  args: [userId]
  returns: page subscriptionOnetimeAddons
  row_key: [id]
  request:
    status: {type: OnetimeAddonStatus}

/merchant/subscription/payment/new:
  method: subscriptions.create_payment
  doc: Starts a one-time payment, after cancelling all of the user's unpaid ones.
  effect: payment
  needs: key
  writes_before_checks: true
  args: [userId, gatewayId]
  hide: [email, externalUserId]
  model: CreatedSubscriptionPayment
  warning: A `country_code` also becomes the user's country, and so changes the tax on renewals.
  request:
    totalAmount: {type: Amount, doc: "With a plan, this must equal its unit price. Yen and dong must be multiples of 100."}
    items: {doc: Ignored with a plan.}
  reply:
    status: {type: PaymentStatus, doc: Always `Created`; a webhook or `payments().get` tells the outcome.}
    paymentId: {type: PaymentId}

/merchant/subscription/pending_update_detail:
  method: subscriptions.get_pending_update
  doc: Gives a change to a subscription, or `None` for an unknown id.
  effect: read
  args: [subscriptionPendingUpdateId]
  returns: optional SubscriptionPendingUpdate

/merchant/subscription/pending_update_list:
  method: subscriptions.pending_update_list
  doc: Lists a subscription's changes.
  effect: read
  args: [subscriptionId]
  returns: page subscriptionPendingUpdateDetails
  row_key: [pendingUpdateId]

/merchant/subscription/preview_subscription_next_invoice:
  method: subscriptions.preview_next_invoice
  doc: Prices the next period.
  effect: read
  args: [subscriptionId]
  keys: [userId, productId]
  hide: [externalUserId]
  model: NextInvoice

/merchant/subscription/renew:
  method: subscriptions.renew
  doc: Starts a new period now and bills it. A repeat charges again.
  effect: payment
  args: [subscriptionId]
  keys: [userId, productId]
  model: Renewal
  warning: Once it is paid, a recurring discount ends unless you send its code again, and a cancellation is undone.
  request:
    discount: {doc: Wins over a discount code. API keys only.}
    applyPromoCredit: {type: plain, doc: "Unset, the merchant's credit rules decide, so credit may be spent."}

/merchant/subscription/renew_preview:
  method: subscriptions.renew_preview
  doc: Prices a renewal.
  effect: read
  args: [subscriptionId]
  keys: [userId, productId]
  model: RenewalPreview
  request:
    applyPromoCredit: {type: plain, doc: "Unset, the merchant's credit rules decide, so credit may be spent."}

/merchant/subscription/timeline_list:
  method: subscriptions.timeline_list
  doc: Lists the entries in subscriptions' histories.
  effect: read
  args: []
  returns: page subscriptionTimeLines
  row_key: [subscriptionId, uniqueId, planId, invoiceId, createTime, periodStart]

/merchant/subscription/update_preview:
  method: subscriptions.update_preview
  doc: Prices a change. Pass the plan, quantity and all addons as they should be afterwards. A preview that changes nothing is refused.
  effect: repeatable
  args: [subscriptionId, newPlanId, quantity, addonParams]
  model: UpdatePreview
  warning: For a change that waits for the next period, `next_period_invoice` applies a new discount code and leaves out the existing one, but the real invoice does the reverse. `update(..).quote()` reports it.
  request:
    gatewayId: {type: GatewayId, ignored: true}

/merchant/subscription/update_submit:
  method: subscriptions.update
  doc: Changes plan, quantity or addons within one product. Addons that are not listed are removed, and a quantity of 0 means 1.
  effect: payment
  args: [subscriptionId, newPlanId, quantity, addonParams]
  hide: [userId]
  model: UpdatedSubscription
  preview: /merchant/subscription/update_preview
  price_neutral: [cancelUrl, confirmCurrency, confirmTotalAmount, gatewayPaymentType, manualPayment, metadata, paymentUIMode, productData, returnUrl]
  checks: [NextInvoiceCode]
  warning: A change that takes effect now ends a recurring discount unless you send its code again, undoes a cancellation, ends a trial, and restarts the period's usage. Unbilled usage is lost if the new plan has no price for it, or costs nothing. For a downgrade that costs nothing, the merchant's setting wins over `effect_immediate`. `quote()` reports what applies.
  request:
    discount: {doc: Wins over a discount code. API keys only.}
  reply:
    paid: {type: flag, doc: Also true where the change only waits for the period's end.}
    subscriptionPendingUpdate: {doc: "`None` where only the discount changed."}

/merchant/subscription/user_pending_crypto_subscription_detail:
  method: subscriptions.pending_crypto_by_user
  doc: Gives the user's subscription that waits for a crypto payment, if any.
  effect: read
  args: [userId]
  keys: [externalUserId]
  returns: optional subscription

/merchant/subscription/user_subscription_detail:
  method: subscriptions.get_by_user
  doc: Gives the user's live subscription in one product. If none is live, a call with an API key gets the latest one. Otherwise it gives `None`.
  effect: read
  args: [userId]
  keys: [externalUserId]
  found_at: user
  returns: model UserSubscription unless subscription
  full: true
  model: UserSubscriptionReply

/merchant/track/setup_segment:
  method: integrations.setup_segment
  doc: Stores the keys for Segment.
  effect: write
  args: [serverSideSecret, userPortalSecret]

/merchant/update:
  method: merchant.update
  doc: Changes the company's details. An empty value is skipped, so nothing can be cleared.
  effect: write
  needs: member
  args: []
  request:
    timeZone: {type: plain, doc: Self-hosted 1.9.0 refuses any value here.}

/merchant/update_cname_domain:
  method: merchant.update_cname_domain
  doc: Sets the custom domain of the hosted pages.
  effect: write
  args: [domain]

/merchant/update_portal_host_domain:
  method: merchant.update_portal_host_domain
  doc: Sets the host of the customer portal.
  effect: write
  args: [domain]

/merchant/user/admin_note_list:
  method: users.admin_note_list
  doc: Lists the team's notes on a user. A page may be short without being the last.
  effect: read
  args: [userId]
  returns: page noteLists
  row_key: [id]
  sparse_pages: true

/merchant/user/change_email:
  method: users.change_email
  doc: Changes a user's email address, which `update` cannot.
  effect: write
  args: [userId, newEmail]
  keys: [externalUserId]

/merchant/user/change_gateway:
  method: users.change_gateway
  doc: Sets a user's default gateway and payment method.
  effect: write
  args: [userId, gatewayId]
  writes_before_checks: true
  keeps:
    read: /merchant/user/get
    by: [userId]
    from: user
    if_sent: gatewayId is set
    tied: [paymentMethodId from paymentMethod, gatewayPaymentType]
    tied_to: gatewayId

/merchant/user/clear_auto_charge_method:
  method: users.clear_auto_charge_method
  doc: Stops automatic charges by forgetting the user's default method.
  effect: write
  args: [userId]

/merchant/user/count:
  method: users.count
  doc: Counts users.
  effect: read
  args: []

/merchant/user/delete:
  method: users.delete
  doc: Deletes a user.
  warning: Any unbilled usage is lost with the user's subscriptions. Read `subscriptions().unbilled_usage` and bill it first.
  effect: write
  args: [userId]

/merchant/user/get:
  method: users.get
  doc: Gives a user.
  effect: read
  args: [userId]

/merchant/user/list:
  method: users.list
  doc: Lists users.
  effect: read
  args: []
  returns: page userAccounts
  row_key: [id]
  request:
    status: {type: AccountStatus}
    email: {type: plain, doc: Matches any address that contains this text.}

/merchant/user/new:
  method: users.create
  doc: Adds a user. If a user already has the email, a production server fails with `Duplicate`, and any other server updates that user. If a user already has the external id, it gives that user and leaves the email unchanged.
  effect: write
  args: [email]
  checks: [OneAccount]
  writes_before_checks: true

/merchant/user/new_admin_note:
  method: users.create_admin_note
  doc: Adds a note to a user.
  effect: write
  needs: member
  args: [userId, note]

/merchant/user/resume_user:
  method: users.resume
  doc: Lifts a suspension.
  effect: write
  args: [userId]

/merchant/user/search:
  method: users.search
  doc: Finds a few users by id, email or name.
  effect: read
  args: [searchKey]

/merchant/user/suspend_user:
  method: users.suspend
  doc: Suspends a user, and cancels all of that user's live subscriptions.
  warning: The unbilled usage of those subscriptions is lost, since UniBee bills usage only on a renewal. `subscriptions().unbilled_usage` returns the amount, for you to bill.
  effect: write
  args: [userId]
  writes_before_checks: true

/merchant/user/update:
  method: users.update
  doc: Changes a user. Fields that you leave unset keep their values. An empty string clears any field except the external id and the country.
  effect: write
  writes_before_checks: true
  args: [userId]
  keys: [email]
  keeps:
    read: /merchant/user/get
    by: [userId]
    from: user
    if_sent: gatewayId is set
    tied: [paymentMethodId from paymentMethod, gatewayPaymentType]
    tied_to: gatewayId
  request:
    type: {type: UserKind}
    metadata: {type: plain, doc: "Merged into what is there, so no key can be removed."}
    countryName: {type: plain, ignored: true}
    vATNumber: {type: plain, doc: "Needs a VAT provider, and must match the country."}

/merchant/user/update_external_user_id:
  method: users.update_external_user_id
  doc: Changes your own id for a user.
  effect: write
  args: [userId, externalUserId]
  keys: [email]

/merchant/vat/country_list:
  method: vat.country_list
  doc: Lists each country's rate.
  effect: read
  args: []

/merchant/vat/init_default_gateway:
  method: vat.init_default_gateway
  doc: Loads the rates from the default provider.
  effect: write
  args: []

/merchant/vat/setup_gateway:
  method: vat.setup_gateway
  doc: Stores a VAT provider's key, and gives it back masked.
  effect: write
  args: [gatewayName, data]
  writes_before_checks: true
  request:
    gatewayName: {type: VatProvider}
    data: {type: secret, name: api_key}
    IsDefault: {type: plain, doc: Self-hosted 1.9.0 makes the provider the default even if this is false.}
  reply:
    data: {type: secret}

/merchant/vat/setup_global_us_vat_config:
  method: vat.setup_global_us_vat_config
  doc: Sets the merchant's US sales tax settings.
  effect: write
  args: [global_us_vat_config]

/merchant/vat/setup_us_vat_gateway:
  method: vat.setup_us_vat_gateway
  doc: Stores the US tax provider's credentials.
  effect: write
  args: [gatewayName, apiKeys]
  request:
    gatewayName: {type: VatProvider}

/merchant/vat/us_vat_category_list:
  method: vat.us_vat_category_list
  doc: Lists the categories of goods.
  effect: read
  args: []

/merchant/vat/us_vat_upload_history_list:
  method: vat.us_vat_upload_history_list
  doc: Lists the reports to the US tax provider.
  effect: read
  args: []
  returns: page historyList
  row_key: [id]
  request:
    gatewayName: {type: VatProvider}

/merchant/vat/us_vat_validate_address:
  method: vat.us_vat_validate_address
  doc: Gives the known addresses that match.
  effect: read
  args: [address]

/merchant/vat/vat_number_validate:
  method: vat.validate_number
  doc: Checks a VAT number with the provider, and stores the result for later calls.
  effect: repeatable
  args: [vatNumber]

/merchant/vat/vat_number_validate_history:
  method: vat.validation_list
  doc: Lists the stored checks.
  effect: read
  args: []
  returns: page numberValidateHistoryList
  row_key: [id]
  request:
    status: {type: VatValidationStatus}
    validateGateway: {ignored: true}

/merchant/vat/vat_number_validate_history_activate:
  method: vat.activate_validation
  doc: Marks a stored check as valid by hand.
  effect: write
  args: [historyId, countryCode, companyName, companyAddress]

/merchant/vat/vat_number_validate_history_deactivate:
  method: vat.deactivate_validation
  doc: Marks a stored check as invalid by hand.
  effect: write
  args: [historyId]

/merchant/webhook/delete_endpoint:
  method: webhooks.delete_endpoint
  doc: Stops sending to an endpoint.
  effect: write
  args: [endpointId]

/merchant/webhook/endpoint_list:
  method: webhooks.endpoint_list
  doc: Lists the endpoints.
  effect: read
  args: []
  returns: field endpointList
  model: WebhookEndpointList

/merchant/webhook/endpoint_log_list:
  method: webhooks.endpoint_log_list
  doc: Lists the delivery attempts to an endpoint.
  effect: read
  args: [endpointId]
  returns: page endpointLogList
  row_key: [id]

/merchant/webhook/event_list:
  method: webhooks.event_list
  doc: Lists the events that this server can send.
  effect: read
  args: []

/merchant/webhook/get_webhook_secret:
  method: webhooks.get_webhook_secret
  doc: Gives the webhook secret, making it on first use. Deliveries are signed with the API key, not with this.
  effect: repeatable
  args: []

/merchant/webhook/new_endpoint:
  method: webhooks.create_endpoint
  doc: Starts sending the listed events to a URL. There is no wildcard, and `endpoint_list` has the new id.
  effect: write
  args: [url, events]
  request:
    url: {type: plain}

/merchant/webhook/remove_webhook_zapier_connect:
  method: webhooks.zapier_disconnect
  doc: Disconnects Zapier.
  effect: write
  args: []

/merchant/webhook/resend:
  method: webhooks.resend
  doc: Delivers a logged event again, without a signature. It gives true even when the delivery fails.
  effect: write
  args: [logId]

/merchant/webhook/update_endpoint:
  method: webhooks.update_endpoint
  doc: Replaces an endpoint's URL and events.
  effect: write
  args: [endpointId, url, events]
  request:
    url: {type: plain}

/merchant/webhook/webhook_zapier_connect_url:
  method: webhooks.zapier_connect_url
  doc: Gives the link that connects Zapier.
  effect: write
  args: []
