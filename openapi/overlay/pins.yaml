# Written by `cargo xtask regen`. An entry in routes.yaml or models.yaml wins over it.
format: 1
routes:
  /merchant/amount_multi_currencies_exchange:
    method: merchant.convert_amount
    args:
    - amount
    - currency
    returns: field multiCurrencyConfigs
    request:
      amount: integer
      currency: string
    reply:
      multiCurrencyConfigs: '[unibee.api.bean.PlanMultiCurrency]'
  /merchant/auth/session_login:
    method: auth.session_login
    args:
    - session
    returns: whole
    model: SessionLogin
    request:
      session: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      return_url: string
      token: string
  /merchant/auth/sso/clear_totp:
    method: auth.clear_totp
    args:
    - email
    - totpResumeCode
    returns: nothing
    request:
      email: string
      totpResumeCode: string
  /merchant/auth/sso/login:
    method: auth.login
    args:
    - email
    - password
    returns: whole
    model: Login
    request:
      email: string
      password: string
      provider: string
      providerId: string
      totpCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/loginOTP:
    method: auth.login_otp
    args:
    - email
    returns: nothing
    request:
      email: string
  /merchant/auth/sso/loginOTPVerify:
    method: auth.login_otp_verify
    args:
    - email
    - verificationCode
    returns: model /merchant/auth/sso/login
    request:
      email: string
      verificationCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/oauth/github:
    method: auth.oauth_github
    args:
    - githubCode
    returns: whole
    model: GithubIdentity
    request:
      githubCode: string
    reply:
      sign: string
      userInfo: unibee.api.merchant.auth.GitHubUserInfo
  /merchant/auth/sso/oauth/google:
    method: auth.oauth_google
    args:
    - googleCode
    - redirectUri
    returns: whole
    model: GoogleIdentity
    request:
      googleCode: string
      redirectUri: string
    reply:
      sign: string
      userInfo: unibee.api.merchant.auth.GoogleUserInfo
  /merchant/auth/sso/oauth/login:
    method: auth.oauth_login
    args:
    - email
    returns: model /merchant/auth/sso/login
    request:
      email: string
      totpCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/oauth/members:
    method: auth.oauth_members
    args: []
    returns: field merchantMembers
    reply:
      merchantMembers: '[unibee.api.bean.detail.MerchantMemberDetail]'
  /merchant/auth/sso/oauth/register:
    method: auth.oauth_register
    args:
    - email
    returns: model /merchant/auth/sso/login
    request:
      companyName: string
      countryCode: string
      countryName: string
      email: string
      firstName: string
      lastName: string
      metadata: '{any}'
      password: string
      phone: string
      userName: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/oauth/setup:
    method: auth.oauth_setup
    args:
    - email
    - setupToken
    returns: model /merchant/auth/sso/login
    request:
      email: string
      newPassword: string
      setupToken: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/passwordForgetOTP:
    method: auth.password_forget_otp
    args:
    - email
    returns: nothing
    request:
      email: string
  /merchant/auth/sso/passwordForgetOTPVerify:
    method: auth.password_forget_otp_verify
    args:
    - email
    - verificationCode
    - newPassword
    returns: nothing
    request:
      email: string
      newPassword: string
      verificationCode: string
  /merchant/auth/sso/passwordForgetTotpVerify:
    method: auth.password_forget_totp_verify
    args:
    - email
    - totpCode
    - newPassword
    returns: nothing
    request:
      email: string
      newPassword: string
      totpCode: string
  /merchant/auth/sso/passwordSetup:
    method: auth.password_setup
    args:
    - email
    - setupToken
    - newPassword
    returns: model /merchant/auth/sso/login
    request:
      email: string
      newPassword: string
      setupToken: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/register:
    method: auth.register
    args:
    - email
    - password
    - firstName
    - lastName
    returns: nothing
    request:
      companyName: string
      countryCode: string
      countryName: string
      email: string
      firstName: string
      lastName: string
      metadata: '{any}'
      password: string
      phone: string
      userName: string
  /merchant/auth/sso/registerVerify:
    method: auth.register_verify
    args:
    - email
    - verificationCode
    returns: model /merchant/auth/sso/login
    request:
      email: string
      verificationCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/auth/sso/register_email_check:
    method: auth.register_email_check
    args:
    - email
    returns: field valid
    request:
      email: string
    reply:
      valid: boolean
  /merchant/auth/sso/register_without_verification:
    method: auth.register_without_verification
    args:
    - email
    - password
    - firstName
    - lastName
    returns: model /merchant/auth/sso/login
    request:
      companyName: string
      countryCode: string
      countryName: string
      email: string
      firstName: string
      lastName: string
      metadata: '{any}'
      password: string
      phone: string
      userName: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      token: string
  /merchant/checkout/archive:
    method: checkouts.archive
    args:
    - checkoutId
    returns: nothing
    request:
      checkoutId: integer
  /merchant/checkout/detail:
    method: checkouts.get
    args:
    - checkoutId
    returns: field merchantCheckout
    request:
      checkoutId: integer
    reply:
      merchantCheckout: unibee.api.bean.MerchantCheckout
  /merchant/checkout/edit_checkout:
    method: checkouts.update
    args:
    - checkoutId
    - name
    - description
    - data
    - stagingData
    returns: field merchantCheckout
    request:
      checkoutId: integer
      data: '{any}'
      description: string
      name: string
      stagingData: '{any}'
    reply:
      merchantCheckout: unibee.api.bean.MerchantCheckout
  /merchant/checkout/get_link:
    method: checkouts.get_link
    args:
    - checkoutId
    - planId
    returns: field link
    request:
      checkoutId: integer
      planId: integer
    reply:
      link: string
  /merchant/checkout/list:
    method: checkouts.list
    args: []
    returns: field merchantCheckouts
    request:
      SearchKey: string
    reply:
      merchantCheckouts: '[unibee.api.bean.MerchantCheckout]'
  /merchant/checkout/new_checkout:
    method: checkouts.create
    args:
    - name
    returns: field merchantCheckout
    request:
      data: '{any}'
      description: string
      name: string
      stagingData: '{any}'
    reply:
      merchantCheckout: unibee.api.bean.MerchantCheckout
  /merchant/country_config_list:
    method: merchant.country_config_list
    args: []
    returns: field configs
    reply:
      configs: '[unibee.api.bean.MerchantCountryConfig]'
  /merchant/credit/config_list:
    method: credits.config_list
    args: []
    returns: field creditConfigs
    request:
      currency: string
      types: '[integer] as kinds'
    reply:
      creditConfigs: '[unibee.api.bean.CreditConfig]'
  /merchant/credit/credit_account_list:
    method: credits.account_list
    args: []
    returns: page creditAccounts
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      email: string
      page: integer
      sortField: string
      sortType: string
      userId: integer
    reply:
      creditAccounts: '[unibee.api.bean.detail.CreditAccountDetail]'
      total: integer
  /merchant/credit/credit_transaction_list:
    method: credits.transaction_list
    args:
    - accountType
    returns: page creditTransactions
    request:
      accountType: integer
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      email: string
      page: integer
      sortField: string
      sortType: string
      transactionTypes: '[integer]'
      userId: integer
    reply:
      creditTransactions: '[unibee.api.bean.detail.CreditTransactionDetail]'
      total: integer
  /merchant/credit/detail:
    method: credits.get
    args:
    - id
    returns: whole unless creditAccount
    model: CreditAccountHistory
    request:
      id: integer as credit_account_id
    reply:
      creditAccount: unibee.api.bean.detail.CreditAccountDetail
      creditTransactions: '[unibee.api.bean.CreditTransaction]'
  /merchant/credit/edit_config:
    method: credits.update_config
    args:
    - type
    - currency
    returns: field creditConfig
    request:
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      logo: string
      logoUrl: string
      metaData: '{any} as metadata'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
      type: integer as kind
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/edit_credit_account:
    method: credits.update_account
    args:
    - id
    returns: field UserCreditAccount
    request:
      id: integer as credit_account_id
      payoutEnable: integer
      rechargeEnable: integer
    reply:
      UserCreditAccount: unibee.api.bean.CreditAccount as credit_account
  /merchant/credit/edit_promo_config:
    method: credits.update_promo_config
    args:
    - currency
    returns: field creditConfig
    request:
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      logo: string
      logoUrl: string
      metaData: '{any} as metadata'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/get_promo_config:
    method: credits.get_promo_config
    args:
    - currency
    returns: optional creditConfig
    request:
      currency: string
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/get_promo_config_statistics:
    method: credits.get_promo_config_statistics
    args:
    - currency
    returns: field creditConfigStatistics
    request:
      currency: string
    reply:
      creditConfigStatistics: unibee.api.bean.CreditConfigStatistics
  /merchant/credit/new_config:
    method: credits.create_config
    args:
    - type
    - currency
    - exchangeRate
    - rechargeEnable
    - payoutEnable
    - previewDefaultUsed
    returns: field creditConfig
    request:
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      logo: string
      logoUrl: string
      metaData: '{any} as metadata'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
      type: integer as kind
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/new_credit_recharge:
    method: credits.create_recharge
    args:
    - userId
    - rechargeAmount
    - currency
    - gatewayId
    returns: whole
    model: CreatedRecharge
    request:
      cancelUrl: string
      creditAccountId: integer
      currency: string
      description: string
      gatewayId: integer
      name: string
      rechargeAmount: integer
      returnUrl: string
      userId: integer
    reply:
      creditAccount: unibee.api.bean.CreditAccount
      creditRecharge: unibee.api.bean.CreditRecharge
      gateway: unibee.api.bean.detail.Gateway
      invoice: unibee.api.bean.Invoice
      link: string
      merchant: unibee.api.bean.Merchant
      paid: boolean
      payment: unibee.api.bean.Payment
      user: unibee.api.bean.UserAccount
  /merchant/credit/promo_credit_decrement:
    method: credits.promo_credit_decrement
    args:
    - userId
    - amount
    - currency
    returns: model /merchant/credit/promo_credit_increment
    request:
      amount: integer
      currency: string
      description: string
      idempotencyKey: string
      name: string
      userId: integer
    reply:
      UserPromoCreditAccount: unibee.api.bean.CreditAccount as credit_account
      creditTransaction: unibee.api.bean.CreditTransaction
  /merchant/credit/promo_credit_increment:
    method: credits.promo_credit_increment
    args:
    - userId
    - amount
    - currency
    returns: whole
    model: PromoCreditChange
    request:
      amount: integer
      currency: string
      description: string
      idempotencyKey: string
      name: string
      userId: integer
    reply:
      UserPromoCreditAccount: unibee.api.bean.CreditAccount as credit_account
      creditTransaction: unibee.api.bean.CreditTransaction
  /merchant/credit/promo_credit_refund_from_invoice:
    method: credits.promo_credit_refund_from_invoice
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/discount/activate:
    method: discounts.activate
    args:
    - id
    returns: nothing
    request:
      id: integer as discount_id
  /merchant/discount/batch/children/detail:
    method: discount_batches.get_code
    args:
    - id
    returns: field child
    request:
      id: integer as discount_id
    reply:
      child: unibee.api.bean.MerchantBatchDiscountCode
  /merchant/discount/batch/children/generate:
    method: discount_batches.generate_codes
    args:
    - templateId
    returns: whole
    model: GeneratedCodes
    request:
      codeLength: integer
      isAsync: boolean
      quantity: integer
      randomStyle: string
      templateCode: string
      templateId: integer
    reply:
      existingCount: integer
      failedCount: integer
      generatedCount: integer
      isAsync: boolean
      successCount: integer
      templateCode: string
      templateId: integer
      totalTarget: integer
  /merchant/discount/batch/children/list:
    method: discount_batches.code_list
    args:
    - templateId
    returns: page children
    request:
      code: string
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      page: integer
      sortField: string
      sortType: string
      templateId: integer
    reply:
      children: '[unibee.api.bean.MerchantBatchDiscountCode]'
      total: integer
  /merchant/discount/batch/template/detail:
    method: discount_batches.get
    args:
    - id
    returns: field template
    request:
      id: integer as discount_id
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/batch/template/edit:
    method: discount_batches.update
    args:
    - id
    - codePrefix
    returns: field template
    request:
      advance: boolean
      billingType: integer
      codePrefix: string
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      id: integer as discount_id
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      subscriptionLimit: integer
      upgradeLongPlanOnly: boolean as upgrade_longer_only
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/batch/template/list:
    method: discount_batches.list
    args: []
    returns: page templates
    model: DiscountBatchList
    full: true
    request:
      billingType: '[integer]'
      codePrefix: string
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      discountType: '[integer]'
      page: integer
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
    reply:
      activeTemplateCount: integer
      templates: '[unibee.api.bean.MerchantBatchDiscountCodeTemplate]'
      total: integer
      totalChildCodeCount: integer
      usageRate: number
      usedChildCodeCount: integer
  /merchant/discount/batch/template/new:
    method: discount_batches.create
    args:
    - codePrefix
    - quantity
    - billingType
    - discountType
    - startTime
    - endTime
    returns: field template
    request:
      advance: boolean
      billingType: integer
      codePrefix: string
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      subscriptionLimit: integer
      upgradeLongPlanOnly: boolean as upgrade_longer_only
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/batch/template/quantity_increment:
    method: discount_batches.quantity_increment
    args:
    - id
    - amount
    returns: field template
    request:
      amount: integer as codes
      id: integer as discount_id
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/deactivate:
    method: discounts.deactivate
    args:
    - id
    returns: nothing
    request:
      id: integer as discount_id
  /merchant/discount/decrease_quantity:
    method: discounts.quantity_decrement
    args:
    - id
    - amount
    returns: field discountCode
    request:
      amount: integer as uses
      id: integer as discount_id
    reply:
      discountCode: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/delete:
    method: discounts.delete
    args:
    - id
    returns: nothing
    request:
      id: integer as discount_id
  /merchant/discount/detail:
    method: discounts.get
    args:
    - id
    returns: field discount
    request:
      id: integer as discount_id
    reply:
      discount: unibee.api.bean.detail.MerchantDiscountCodeDetail
  /merchant/discount/edit:
    method: discounts.update
    args:
    - id
    - name
    - billingType
    - discountType
    - startTime
    - endTime
    returns: field discount
    request:
      advance: boolean
      billingType: integer
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      id: integer as discount_id
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      upgradeLongPlanOnly: boolean as upgrade_longer_only
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      discount: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/list:
    method: discounts.list
    args: []
    returns: page discounts
    request:
      billingType: '[integer]'
      code: string
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      discountType: '[integer]'
      page: integer
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
    reply:
      discounts: '[unibee.api.bean.detail.MerchantDiscountCodeDetail]'
      total: integer
  /merchant/discount/new:
    method: discounts.create
    args:
    - code
    - name
    - billingType
    - discountType
    - startTime
    - endTime
    returns: field discount
    request:
      advance: boolean
      billingType: integer
      code: string
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      upgradeLongPlanOnly: boolean as upgrade_longer_only
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      discount: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/plan_apply_preview:
    method: discounts.plan_apply_preview
    args:
    - code
    - planId
    returns: whole
    model: DiscountCheck
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam] as addons'
      code: string
      currency: string
      email: string
      externalPlanId: string
      isChangeToLongPlan: boolean
      isChangeToSameIntervalPlan: boolean
      isUpgrade: boolean
      planId: integer
      quantity: integer
      subscriptionId: string
    reply:
      allPlansAllowed: boolean?
      allowedPlanIds: '[integer]'
      discountAmount: integer
      discountCode: unibee.api.bean.MerchantDiscountCode as discount
      failureReason: string
      valid: boolean
  /merchant/discount/quantity_increment:
    method: discounts.quantity_increment
    args:
    - id
    - amount
    returns: field discountCode
    request:
      amount: integer as uses
      id: integer as discount_id
    reply:
      discountCode: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/user_discount_list:
    method: discounts.user_discount_list
    args:
    - id
    returns: page userDiscounts
    request:
      childCode: string
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      email: string
      id: integer as discount_id
      page: integer
      planIds: '[integer]'
      sortField: string
      sortType: string
      status: '[integer]'
      subscriptionIds: '[string]'
      userIds: '[integer]'
    reply:
      total: integer
      userDiscounts: '[unibee.api.bean.detail.MerchantUserDiscountCodeDetail]'
  /merchant/edit_country_config:
    method: merchant.update_country_config
    args:
    - countryCode
    - name
    returns: nothing
    request:
      countryCode: string
      name: string
      vatEnable: boolean
  /merchant/edit_totp_config:
    method: merchant.update_totp_config
    args:
    - activate
    returns: nothing
    request:
      activate: boolean
  /merchant/email/custom_localization_template_sync:
    method: emails.custom_localization_template_sync
    args:
    - templateData
    returns: nothing
    request:
      templateData: '[unibee.api.bean.MerchantLocalizationEmailTemplate]'
      versionEnable: boolean
  /merchant/email/email_sender_setup:
    method: emails.sender_setup
    args:
    - name
    - address
    returns: nothing
    request:
      address: string
      name: string
  /merchant/email/gateway_set_default:
    method: emails.gateway_set_default
    args:
    - gatewayName
    returns: nothing
    request:
      gatewayName: string
  /merchant/email/gateway_setup:
    method: emails.gateway_setup
    args:
    - gatewayName
    - data
    returns: field data
    request:
      IsDefault: boolean
      data: string as api_key
      gatewayName: string
    reply:
      data: string
  /merchant/email/gateway_setup_v2:
    method: emails.gateway_setup_v2
    args:
    - gatewayName
    - apiCredential
    returns: nothing
    request:
      IsDefault: boolean
      apiCredential: unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate
      gatewayName: string
  /merchant/email/history_list:
    method: emails.history_list
    args: []
    returns: page emailHistories
    model: SentEmailList
    full: true
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      email: string
      page: integer
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
    reply:
      emailHistories: '[unibee.api.bean.detail.MerchantEmailHistoryDetail]'
      emailHistoryStatistics: unibee.api.bean.detail.MerchantEmailHistoryStatistics
      total: integer
  /merchant/email/send_email_to_user:
    method: emails.send_email_to_user
    args:
    - email
    returns: nothing
    request:
      attachInvoiceId: string
      content: string
      email: string
      gatewayName: string
      gatewayTemplateId: string
      language: string
      subject: string
      variables: '{any}'
  /merchant/email/send_email_via_api_credential:
    method: emails.send_email_via_api_credential
    args:
    - email
    - gatewayName
    - apiCredential
    returns: nothing
    request:
      apiCredential: unibee.api.bean.EmailGatewayConnectionAPIKeys
      content: string
      email: string
      gatewayName: string
      language: string
      subject: string
      variables: '{any}'
  /merchant/email/send_template_email_to_user:
    method: emails.send_template_email_to_user
    args:
    - userId
    - templateName
    returns: nothing
    request:
      attachInvoiceId: string
      templateName: string
      userId: integer
      variables: '{any}'
  /merchant/email/template_activate_localization_version:
    method: emails.template_activate_localization_version
    args:
    - templateName
    returns: nothing
    request:
      templateName: string
      versionId: string
  /merchant/email/template_add_localization_version:
    method: emails.template_add_localization_version
    args:
    - templateName
    - localizations
    returns: field localizationVersion
    request:
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      templateName: string
      versionName: string
    reply:
      localizationVersion: unibee.api.bean.MerchantLocalizationVersion
  /merchant/email/template_delete_localization_version:
    method: emails.template_delete_localization_version
    args:
    - templateName
    - versionId
    returns: nothing
    request:
      templateName: string
      versionId: string
  /merchant/email/template_edit_localization_version:
    method: emails.template_edit_localization_version
    args:
    - templateName
    - versionId
    - localizations
    returns: field localizationVersion
    request:
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      templateName: string
      versionId: string
      versionName: string
    reply:
      localizationVersion: unibee.api.bean.MerchantLocalizationVersion
  /merchant/email/template_list:
    method: emails.template_list
    args: []
    returns: field emailTemplateList
    model: EmailTemplateList
    full: true
    reply:
      emailTemplateList: '[unibee.api.bean.MerchantEmailTemplate]'
      total: integer
  /merchant/email/template_test_localization_version:
    method: emails.template_test_localization_version
    args:
    - templateName
    - versionId
    - email
    returns: nothing
    request:
      email: string
      language: string
      templateName: string
      versionId: string
  /merchant/gateway/archive:
    method: gateways.archive
    args:
    - gatewayId
    returns: field gateway
    request:
      gatewayId: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/detail:
    method: gateways.get
    args:
    - gatewayId
    returns: field gateway
    request:
      gatewayId: integer
      gatewayName: string
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/edit:
    method: gateways.update
    args:
    - gatewayId
    - currencyExchange
    returns: field gateway
    request:
      companyIssuer: unibee.api.bean.detail.GatewayCompanyIssuer
      currencyExchange: '[unibee.api.bean.detail.GatewayCurrencyExchange]'
      displayName: string
      gatewayId: integer
      gatewayKey: string
      gatewayLogo: '[string]'
      gatewayPaymentTypes: '[string]'
      gatewaySecret: string
      metadata: '{any}'
      sort: integer
      subGateway: string
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/edit_country_config:
    method: gateways.update_country_config
    args:
    - gatewayId
    - countryConfig
    returns: nothing
    request:
      countryConfig: '{boolean}'
      gatewayId: integer
  /merchant/gateway/edit_sort:
    method: gateways.update_sort
    args:
    - gatewaySorts
    returns: field gateways
    request:
      gatewaySorts: '[unibee.api.bean.detail.GatewaySort]'
    reply:
      gateways: '[unibee.api.bean.detail.Gateway]'
  /merchant/gateway/list:
    method: gateways.list
    args: []
    returns: field gateways
    request:
      archive: boolean as archived
    reply:
      gateways: '[unibee.api.bean.detail.Gateway]'
  /merchant/gateway/restore:
    method: gateways.restore
    args:
    - gatewayId
    returns: field gateway
    request:
      gatewayId: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/set_default:
    method: gateways.set_default
    args:
    - gatewayId
    returns: field gateway
    request:
      gatewayId: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/setup:
    method: gateways.setup
    args:
    - gatewayName
    - gatewayKey
    returns: field gateway
    request:
      companyIssuer: unibee.api.bean.detail.GatewayCompanyIssuer
      currencyExchange: '[unibee.api.bean.detail.GatewayCurrencyExchange]'
      displayName: string
      gatewayIcons: '[string]'
      gatewayKey: string
      gatewayName: string
      gatewayPaymentTypes: '[string]'
      gatewaySecret: string
      metadata: '{any}'
      sort: integer
      subGateway: string
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/setup_exchange_rate_api:
    method: gateways.setup_exchange_rate_api
    args:
    - exchangeRateApiKey
    returns: field data
    request:
      exchangeRateApiKey: string
    reply:
      data: string
  /merchant/gateway/setup_list:
    method: gateways.setup_list
    args: []
    returns: field gateways
    reply:
      gateways: '[unibee.api.bean.detail.Gateway]'
  /merchant/gateway/setup_webhook:
    method: gateways.setup_webhook
    args:
    - gatewayId
    returns: field gatewayWebhookUrl
    request:
      gatewayId: integer
      webhookSecret: string
    reply:
      gatewayWebhookUrl: string
  /merchant/gateway/wire_transfer_edit:
    method: gateways.wire_transfer_update
    args:
    - gatewayId
    - currency
    - minimumAmount
    - bank
    returns: field gateway
    request:
      bank: unibee.api.bean.detail.GatewayBank
      currency: string
      displayName: string
      gatewayIcons: '[string]'
      gatewayId: integer
      minimumAmount: integer
      sort: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/wire_transfer_setup:
    method: gateways.wire_transfer_setup
    args:
    - currency
    - minimumAmount
    - bank
    returns: field gateway
    request:
      bank: unibee.api.bean.detail.GatewayBank
      currency: string
      displayName: string
      gatewayIcons: '[string]'
      minimumAmount: integer
      sort: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/get:
    method: merchant.get
    args: []
    returns: whole
    model: MerchantProfile
    reply:
      Currency: '[unibee.api.bean.Currency] as currencies'
      MemberRoles: '[unibee.api.bean.MerchantRole] as roles'
      TimeZone: '[string] as time_zones'
      analyticsHost: string
      cloudFeatureAnalyticsEnabled: boolean
      cname: string
      cnameDomain: string
      defaultCurrency: string
      defaultEmailGateway: string
      emailGateways: '{unibee.api.bean.EmailGatewayConnectionAPIKeys}'
      emailSender: unibee.api.bean.Sender
      env: string
      exchangeRateApiKey: string
      gateways: '[unibee.api.bean.detail.Gateway]'
      globalTOPTEnabled: boolean as global_totp_enabled
      globalUSVATConfig: unibee.api.bean.USVATGlobalConfig as global_us_vat_config
      isOwner: boolean
      isProd: boolean
      merchant: unibee.api.bean.Merchant
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      multiCurrencyConfigs: '[unibee.api.bean.MerchantMultiCurrencyConfig]'
      openApiHost: string
      openApiKey: string
      quickBooksCompanyName: string as quickbooks_company_name
      quickBooksLastSyncError: string as quickbooks_last_sync_error
      quickBooksLastSynchronized: string as quickbooks_last_synchronized
      segmentServerSideKey: string
      segmentUserPortalKey: string
      sendGridKey: string
      taxJarApiKeys: unibee.api.bean.USVATGatewayConnectionAPIKeys
      vatSenseKey: string
  /merchant/get_exchange_rate:
    method: merchant.get_exchange_rate
    args:
    - fromCurrency
    - toCurrency
    returns: whole
    model: ExchangeRate
    request:
      fromCurrency: string
      toCurrency: string
    reply:
      exchangeRate: number
      fromCurrency: string
      toCurrency: string
  /merchant/get_license:
    method: merchant.get_license
    args: []
    returns: whole
    model: LicenseStatus
    reply:
      APIRateLimit: integer
      currentMemberCount: integer
      license: unibee.internal.logic.middleware.license.License
      memberLimit: integer
      merchant: unibee.api.bean.Merchant
  /merchant/get_license_update_url:
    method: merchant.get_license_update_url
    args: []
    returns: field url
    request:
      cancelUrl: string
      planId: integer
      returnUrl: string
    reply:
      url: string
  /merchant/integration/quickbooks/disconnection:
    method: integrations.quickbooks_disconnect
    args: []
    returns: nothing
  /merchant/integration/quickbooks/get_authorization_url:
    method: integrations.quickbooks_authorization_url
    args: []
    returns: field authorizationUrl
    request:
      returnUrl: string
    reply:
      authorizationUrl: string
  /merchant/invoice/cancel:
    method: invoices.cancel
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/clearPayment:
    method: invoices.clear_payment
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/create_mark_refund:
    method: invoices.create_mark_refund
    args:
    - invoiceId
    - refundAmount
    - reason
    - refundNo
    returns: field refund
    request:
      invoiceId: string
      reason: string
      refundAmount: integer
      refundNo: string
    reply:
      refund: unibee.api.bean.Refund
  /merchant/invoice/credit_note/list:
    method: invoices.credit_note_list
    args: []
    returns: page creditNotes
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      emails: string
      file: file
      gatewayIds: '[integer]'
      page: integer
      planIds: '[integer]'
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
    reply:
      creditNotes: '[unibee.api.bean.detail.CreditNoteDetail]'
      total: integer
  /merchant/invoice/delete:
    method: invoices.delete
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/detail:
    method: invoices.get
    args:
    - invoiceId
    returns: whole
    model: InvoiceWithCreditNotes
    request:
      invoiceId: string
    reply:
      creditNotes: '[unibee.api.bean.detail.InvoiceDetail]'
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/edit:
    method: invoices.update
    args:
    - invoiceId
    - name
    - taxPercentage
    - lines
    returns: field invoice
    request:
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      currency: string
      finish: boolean
      gatewayId: integer
      invoiceId: string
      lines: '[unibee.api.merchant.invoice.NewInvoiceItemParam]'
      name: string
      taxPercentage: integer
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/edit_paid_invoice_billing_details:
    method: invoices.update_paid_invoice_billing_details
    args:
    - invoiceId
    returns: field invoice
    request:
      address: string
      city: string
      companyName: string
      countryCode: string
      invoiceId: string
      reason: string
      registrationNumber: string
      sendEmail: string
      vatNumber: string
      zipCode: string
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/external_gateway_invoice/mark_paid:
    method: invoices.external_gateway_mark_paid
    args:
    - invoiceId
    - externalTransactionId
    - timestamp
    - signature
    returns: whole
    model: ExternalInvoicePaid
    request:
      externalTransactionId: string
      gatewayId: integer
      invoiceId: string
      metadata: '{any}'
      paidTime: integer
      signature: string
      timestamp: integer
    reply:
      invoiceId: string
      paymentId: string
      status: string
      subscriptionId: string
  /merchant/invoice/external_gateway_invoice/mark_refunded:
    method: invoices.external_gateway_mark_refunded
    args:
    - invoiceId
    - externalTransactionId
    - timestamp
    - signature
    returns: whole
    model: ExternalInvoiceRefunded
    request:
      externalTransactionId: string
      gatewayId: integer
      invoiceId: string
      signature: string
      timestamp: integer
    reply:
      invoiceId: string
      refundId: string
      status: string
  /merchant/invoice/external_gateway_invoice/update_payment_link:
    method: invoices.external_gateway_update_link
    args:
    - invoiceId
    - externalTransactionId
    - paymentLink
    - timestamp
    - signature
    returns: whole
    model: ExternalInvoiceLink
    request:
      externalTransactionId: string
      gatewayId: integer
      invoiceId: string
      paymentLink: string
      sendInvoice: boolean
      signature: string
      timestamp: integer
    reply:
      invoiceId: string
      paymentLink: string
      status: string
  /merchant/invoice/finish:
    method: invoices.finish
    args:
    - invoiceId
    - daysUtilDue
    returns: field invoice
    request:
      daysUtilDue: integer as due_in
      invoiceId: string
    reply:
      invoice: unibee.api.bean.Invoice
  /merchant/invoice/history_invoice_import:
    method: invoices.import
    args:
    - invoiceId
    - email
    - totalAmount
    - currency
    returns: field invoice
    request:
      countryCode: string
      createTime: string
      currency: string
      discountAmount: integer
      email: string
      externalUserId: string
      gatewayId: integer
      invoiceId: string
      invoiceName: string
      invoiceStatus: string
      lines: '[unibee.api.merchant.invoice.HistoryInvoiceImportLineItem]'
      linkToLatestSubscription: boolean
      metadata: '{any}'
      originalInvoiceId: string
      periodEnd: string
      periodStart: string
      productName: string
      subscriptionId: string
      taxAmount: integer
      totalAmount: integer
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/history_invoice_import/delete:
    method: invoices.delete_import
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/list:
    method: invoices.list
    args: []
    returns: page invoices
    request:
      amountEnd: integer
      amountStart: integer
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      deleteInclude: boolean as include_deleted
      firstName: string
      gatewayIds: '[integer]'
      lastName: string
      page: integer
      reportTimeEnd: integer
      reportTimeStart: integer
      searchKey: string
      sendEmail: string
      sortField: string
      sortType: string
      status: '[integer]'
      type: integer as kind
      userId: integer
    reply:
      invoices: '[unibee.api.bean.detail.InvoiceDetail]'
      total: integer
  /merchant/invoice/mark_refund:
    method: invoices.mark_refund
    args:
    - invoiceId
    - refundAmount
    - reason
    - refundNo
    returns: field refund
    request:
      invoiceId: string
      reason: string
      refundAmount: integer
      refundNo: string
    reply:
      refund: unibee.api.bean.Refund
  /merchant/invoice/mark_refund_success:
    method: invoices.mark_refund_success
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
      reason: string
  /merchant/invoice/mark_wire_transfer_success:
    method: invoices.mark_wire_transfer_success
    args:
    - invoiceId
    - transferNumber
    returns: nothing
    request:
      invoiceId: string
      reason: string
      transferNumber: string
  /merchant/invoice/new:
    method: invoices.create
    args:
    - userId
    - currency
    - taxPercentage
    - lines
    returns: field invoice
    request:
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      currency: string
      finish: boolean
      gatewayId: integer
      lines: '[unibee.api.merchant.invoice.NewInvoiceItemParam]'
      name: string
      taxPercentage: integer
      userId: integer
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/pdf_generate:
    method: invoices.pdf_generate
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
      sendUserEmail: boolean
  /merchant/invoice/pdf_update:
    method: invoices.pdf_update
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
      issueAddress: string
      issueCompanyName: string
      issueRegNumber: string
      issueVatNumber: string
      localizedCurrency: string
      localizedExchangeRate: number
      localizedExchangeRateDescription: number
      metadata: '{any}'
      sendUserEmail: boolean
      showDetailItem: boolean
      template: string
  /merchant/invoice/reconvert_crypto_and_send_email:
    method: invoices.reconvert_crypto_and_send_email
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/refund:
    method: invoices.refund
    args:
    - invoiceId
    - refundAmount
    - reason
    - refundNo
    returns: field refund
    request:
      cancelSubscription: boolean
      invoiceId: string
      paymentId: string
      reason: string
      refundAmount: integer
      refundNo: string
    reply:
      refund: unibee.api.bean.Refund
  /merchant/invoice/send_email:
    method: invoices.send_email
    args:
    - invoiceId
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/split_payments:
    method: invoices.split_payments
    args:
    - invoiceId
    returns: whole
    model: SplitPayments
    request:
      invoiceId: string
    reply:
      paidAmount: integer
      payments: '[unibee.api.bean.SplitPaymentInfo]'
      remainingAmount: integer
      totalAmount: integer
  /merchant/invoice/sync_paid_invoice_billing_details:
    method: invoices.sync_paid_invoice_billing_details
    args:
    - invoiceId
    returns: field invoice
    request:
      invoiceId: string
      reason: string
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/sync_user_snapshot:
    method: invoices.sync_user_snapshot
    args:
    - invoiceId
    returns: field invoice
    request:
      invoiceId: string
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/member/clear_member_totp:
    method: members.clear_member_totp
    args:
    - memberId
    - totpCode
    returns: nothing
    request:
      memberId: integer
      totpCode: string
  /merchant/member/clear_oauth:
    method: members.clear_oauth
    args:
    - provider
    returns: nothing
    request:
      provider: string
  /merchant/member/confirm_totp_key:
    method: members.confirm_totp_key
    args:
    - totpType
    - totpKey
    - totpCode
    returns: nothing
    request:
      totpCode: string
      totpKey: string
      totpType: integer
  /merchant/member/delete_totp_device:
    method: members.delete_totp_device
    args:
    - memberId
    - deviceIdentity
    returns: field deviceList
    request:
      deviceIdentity: string
      memberId: integer
    reply:
      deviceList: '[unibee.api.bean.MerchantMemberDevice]'
  /merchant/member/get_totp_key:
    method: members.get_totp_key
    args:
    - totpType
    returns: whole
    model: TotpSetup
    request:
      totpType: integer
    reply:
      totpKey: string
      totpResumeCode: string
      totpType: integer
      totpUrl: string
  /merchant/member/list:
    method: members.list
    args: []
    returns: page merchantMembers
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      email: string
      page: integer
      roleIds: '[integer]'
      searchKey: string
    reply:
      merchantMembers: '[unibee.api.bean.detail.MerchantMemberDetail]'
      total: integer
  /merchant/member/logout:
    method: members.logout
    args: []
    returns: nothing
  /merchant/member/new_member:
    method: members.create
    args:
    - email
    - roleIds
    returns: nothing
    request:
      email: string
      firstName: string
      lastName: string
      returnUrl: string
      roleIds: '[integer]'
  /merchant/member/operation_log_list:
    method: members.operation_log_list
    args: []
    returns: page merchantOperationLogs
    request:
      count: integer
      discountCode: string
      email: string
      firstName: string
      invoiceId: string
      lastName: string
      memberEmail: string
      memberFirstName: string
      memberLastName: string
      page: integer
      planId: integer
      subscriptionId: string
    reply:
      merchantOperationLogs: '[unibee.api.bean.detail.MerchantOperationLogDetail]'
      total: integer
  /merchant/member/passwordReset:
    method: members.password_reset
    args:
    - oldPassword
    - newPassword
    returns: nothing
    request:
      newPassword: string
      oldPassword: string
  /merchant/member/profile:
    method: members.profile
    args: []
    returns: field merchantMember
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
  /merchant/member/reset_totp:
    method: members.reset_totp
    args:
    - totpCode
    returns: optional merchantMember
    request:
      totpCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
  /merchant/member/resume_member:
    method: members.resume
    args:
    - memberId
    returns: nothing
    request:
      memberId: integer
  /merchant/member/suspend_member:
    method: members.suspend
    args:
    - memberId
    returns: nothing
    request:
      memberId: integer
  /merchant/member/update:
    method: members.update
    args:
    - firstName
    - lastName
    - mobile
    returns: field merchantMember
    request:
      firstName: string
      lastName: string
      metadata: '{any}'
      mobile: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
  /merchant/member/update_member_role:
    method: members.update_roles
    args:
    - memberId
    - roleIds
    returns: nothing
    request:
      memberId: integer
      roleIds: '[integer]'
  /merchant/member/update_oauth:
    method: members.update_oauth
    args: []
    returns: nothing
  /merchant/metric/carryover/reprocess:
    method: metrics.carryover_reprocess
    args:
    - previousInvoiceId
    returns: whole
    model: CarryoverResult
    request:
      previousInvoiceId: string
    reply:
      message: string
      success: boolean
  /merchant/metric/delete:
    method: metrics.delete
    args:
    - metricId
    returns: nothing
    model: DeletedMetric
    full: true
    request:
      metricId: integer
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric as metric
  /merchant/metric/detail:
    method: metrics.get
    args:
    - metricId
    returns: optional merchantMetric
    request:
      metricId: integer
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric as metric
  /merchant/metric/edit:
    method: metrics.update
    args:
    - metricId
    - metricName
    - metricDescription
    - unit
    returns: field merchantMetric
    request:
      carryoverProrationEnabled: boolean
      metaData: '{any} as metadata'
      metricDescription: string
      metricId: integer
      metricName: string
      prorationRefundEnabled: boolean
      type: integer as kind
      unit: string
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric as metric
  /merchant/metric/event/current_value:
    method: metric_events.current_value
    args:
    - userId
    - metricCode
    returns: whole
    model: MetricValue
    request:
      email: string
      externalUserId: string
      metricCode: string
      productId: integer
      userId: integer
    reply:
      currentValue: integer
      metricLimit: unibee.api.bean.detail.PlanMetricLimitDetail
      totalLimit: integer?
  /merchant/metric/event/delete:
    method: metric_events.delete
    args:
    - userId
    - metricCode
    - externalEventId
    returns: nothing
    request:
      email: string
      externalEventId: string
      externalUserId: string
      metricCode: string
      userId: integer
  /merchant/metric/event/new:
    method: metric_events.create
    args:
    - userId
    - metricCode
    - externalEventId
    returns: field merchantMetricEvent
    request:
      aggregationUniqueId: string
      aggregationValue: integer
      email: string
      externalEventId: string
      externalUserId: string
      metricCode: string
      metricProperties: any
      productId: integer
      userId: integer
    reply:
      merchantMetricEvent: unibee.api.bean.MerchantMetricEvent
  /merchant/metric/event_list:
    method: metric_events.list
    args: []
    returns: page events
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      invoiceId: string
      metricIds: '[integer]'
      page: integer
      sortField: string
      sortType: string
      subscriptionIds: '[string]'
      userIds: '[integer]'
    reply:
      events: '[unibee.api.bean.detail.MerchantMetricEventDetail]'
      total: integer
  /merchant/metric/limit_adjust:
    method: metrics.limit_adjust
    args:
    - subscriptionId
    - metricCode
    - amount
    - reason
    returns: field success
    request:
      amount: integer as units
      metricCode: string
      productId: integer
      reason: string
      subscriptionId: string
      userId: integer
    reply:
      success: boolean
  /merchant/metric/list:
    method: metrics.list
    args: []
    returns: page merchantMetrics
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      page: integer
      searchKey: string
      sortField: string
      sortType: string
    reply:
      merchantMetrics: '[unibee.api.bean.MerchantMetric]'
      total: integer
  /merchant/metric/new:
    method: metrics.create
    args:
    - code
    - metricName
    - aggregationType
    returns: field merchantMetric
    request:
      aggregationProperty: string
      aggregationType: integer
      carryoverProrationEnabled: boolean
      code: string
      metaData: '{any} as metadata'
      metricDescription: string
      metricName: string
      prorationRefundEnabled: boolean
      type: integer as kind
      unit: string
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric as metric
  /merchant/metric/plan/limit/delete:
    method: metrics.delete_plan_limit
    args:
    - metricPlanLimitId
    returns: nothing
    model: DeletedPlanLimit
    full: true
    request:
      metricPlanLimitId: integer
    reply:
      merchantMetricPlanLimit: unibee.api.bean.detail.MerchantMetricPlanLimitDetail
  /merchant/metric/plan/limit/edit:
    method: metrics.update_plan_limit
    args:
    - metricPlanLimitId
    - metricLimit
    returns: field merchantMetricPlanLimit
    request:
      metricLimit: integer
      metricPlanLimitId: integer
    reply:
      merchantMetricPlanLimit: unibee.api.bean.detail.MerchantMetricPlanLimitDetail
  /merchant/metric/plan/limit/new:
    method: metrics.create_plan_limit
    args:
    - planId
    - metricId
    - metricLimit
    returns: field merchantMetricPlanLimit
    request:
      metricId: integer
      metricLimit: integer
      planId: integer
    reply:
      merchantMetricPlanLimit: unibee.api.bean.detail.MerchantMetricPlanLimitDetail
  /merchant/metric/user/history/invoices_metric_queryable:
    method: metrics.history_invoices
    args:
    - userId
    returns: page invoices
    request:
      count: integer
      page: integer
      subscriptionId: string
      userId: integer
    reply:
      invoices: '[unibee.api.bean.detail.InvoiceDetail]'
      total: integer
  /merchant/metric/user/history/metric_by_invoice:
    method: metrics.history_by_invoice
    args:
    - invoiceId
    returns: whole
    model: InvoiceUsageHistory
    request:
      invoiceId: string
    reply:
      isLatestPaidInvoice: boolean
      userHistoryMetric: unibee.api.bean.detail.UserHistoryMetric
  /merchant/metric/user/history/metric_by_subscription:
    method: metrics.history_by_subscription
    args:
    - subscriptionId
    returns: field userHistoryMetric
    request:
      subscriptionId: string
    reply:
      userHistoryMetric: unibee.api.bean.detail.UserHistoryMetric
  /merchant/metric/user/metric:
    method: metrics.by_user
    args:
    - userId
    returns: field userMetric
    request:
      email: string
      externalUserId: string
      productId: integer
      reloadCache: boolean
      userId: integer
    reply:
      userMetric: unibee.api.bean.detail.UserMetric
  /merchant/metric/user/sub/metric:
    method: metrics.by_subscription
    args:
    - subscriptionId
    returns: field userMetric
    request:
      reloadCache: boolean
      subscriptionId: string
    reply:
      userMetric: unibee.api.bean.detail.UserMetric
  /merchant/new_apikey:
    method: merchant.rotate_api_key
    args: []
    returns: field apiKey
    reply:
      apiKey: string
  /merchant/overview_statistics:
    method: merchant.overview_statistics
    args: []
    returns: whole
    model: OverviewStatistics
    reply:
      activePlansCount: integer
      paymentSuccessRate: number
      successfulPaymentsCount: integer
      totalCustomersCount: integer
  /merchant/payment/cancel:
    method: payments.cancel
    args:
    - paymentId
    returns: nothing
    request:
      paymentId: string
  /merchant/payment/capture:
    method: payments.capture
    args:
    - paymentId
    - externalCaptureId
    returns: nothing
    request:
      externalCaptureId: string
      paymentId: string
  /merchant/payment/detail:
    method: payments.get
    args:
    - paymentId
    returns: field paymentDetail
    request:
      paymentId: string
    reply:
      paymentDetail: unibee.api.bean.detail.PaymentDetail
  /merchant/payment/external_gateway_payment/mark_failed:
    method: payments.external_gateway_mark_failed
    args:
    - paymentId
    - externalTransactionId
    - timestamp
    - signature
    returns: whole
    model: ExternalPaymentFailed
    request:
      externalTransactionId: string
      failureReason: string
      gatewayId: integer
      paymentId: string
      signature: string
      timestamp: integer
    reply:
      invoiceId: string
      paymentId: string
      status: string
  /merchant/payment/external_gateway_payment/mark_paid:
    method: payments.external_gateway_mark_paid
    args:
    - paymentId
    - externalTransactionId
    - timestamp
    - signature
    returns: whole
    model: ExternalPaymentPaid
    request:
      externalTransactionId: string
      gatewayId: integer
      metadata: '{any}'
      paidTime: integer
      paymentId: string
      signature: string
      timestamp: integer
    reply:
      invoiceId: string
      paymentId: string
      status: string
      subscriptionId: string
  /merchant/payment/external_gateway_payment/update_link:
    method: payments.external_gateway_update_link
    args:
    - paymentId
    - externalTransactionId
    - paymentLink
    - timestamp
    - signature
    returns: whole
    model: ExternalPaymentLink
    request:
      externalTransactionId: string
      gatewayId: integer
      paymentId: string
      paymentLink: string
      sendInvoice: boolean
      signature: string
      timestamp: integer
    reply:
      invoiceId: string
      paymentId: string
      status: string
  /merchant/payment/external_gateway_refund/mark_failed:
    method: refunds.external_gateway_mark_failed
    args:
    - refundId
    - externalRefundId
    - failureReason
    - timestamp
    - signature
    returns: model /merchant/payment/external_gateway_refund/mark_success
    request:
      externalRefundId: string
      failureReason: string
      gatewayId: integer
      refundId: string
      signature: string
      timestamp: integer
    reply:
      paymentId: string
      refundId: string
      status: string
  /merchant/payment/external_gateway_refund/mark_success:
    method: refunds.external_gateway_mark_success
    args:
    - refundId
    - externalRefundId
    - timestamp
    - signature
    returns: whole
    model: ExternalRefundResult
    request:
      externalRefundId: string
      gatewayId: integer
      refundId: string
      signature: string
      timestamp: integer
    reply:
      paymentId: string
      refundId: string
      status: string
  /merchant/payment/item/list:
    method: payments.item_list
    args: []
    returns: page paymentItems
    request:
      count: integer
      page: integer
      sortField: string
      sortType: string
      userId: integer
    reply:
      paymentItems: '[unibee.api.bean.PaymentItem]'
      total: integer
  /merchant/payment/list:
    method: payments.list
    args: []
    returns: page paymentDetails
    request:
      count: integer
      countryCode: string
      currency: string
      email: string
      gatewayId: integer
      page: integer
      sortField: string
      sortType: string
      status: integer
      userId: integer
    reply:
      paymentDetails: '[unibee.api.bean.detail.PaymentDetail]'
      total: integer
  /merchant/payment/method_delete:
    method: payments.delete_method
    args:
    - userId
    - gatewayId
    - paymentMethodId
    returns: nothing
    request:
      gatewayId: integer
      paymentMethodId: string
      userId: integer
  /merchant/payment/method_get:
    method: payments.get_method
    args:
    - userId
    - gatewayId
    - paymentMethodId
    returns: optional method
    request:
      gatewayId: integer
      paymentMethodId: string
      userId: integer
    reply:
      method: unibee.api.bean.PaymentMethod
  /merchant/payment/method_list:
    method: payments.method_list
    args:
    - gatewayId
    returns: field methodList
    request:
      gatewayId: integer
      paymentId: string
      userId: integer
    reply:
      methodList: '[unibee.api.bean.PaymentMethod]'
  /merchant/payment/method_new:
    method: payments.create_method
    args:
    - userId
    - gatewayId
    returns: whole
    model: CreatedPaymentMethod
    request:
      currency: string
      gatewayId: integer
      metadata: '{any}'
      redirectUrl: string
      subscriptionId: string
      type: string as kind
      userId: integer
    reply:
      method: unibee.api.bean.PaymentMethod
      url: string
  /merchant/payment/new:
    method: payments.create
    args:
    - userId
    - gatewayId
    returns: whole
    model: CreatedPayment
    request:
      cancelUrl: string
      countryCode: string
      currency: string
      description: string
      email: string
      externalPaymentId: string
      externalUserId: string
      gasPayer: string
      gatewayId: integer
      gatewayPaymentType: string
      items: '[unibee.api.merchant.payment.Item]'
      metadata: '{any}'
      name: string
      paymentType: string
      paymentUIMode: string
      planId: integer
      quantity: integer
      redirectUrl: string
      sendInvoice: boolean
      totalAmount: integer
      userId: integer
    reply:
      action: any
      externalPaymentId: string
      invoiceId: string
      link: string
      paymentId: string
      status: integer
  /merchant/payment/refund/cancel:
    method: refunds.cancel
    args:
    - refundId
    returns: nothing
    request:
      refundId: string
  /merchant/payment/refund/detail:
    method: refunds.get
    args:
    - refundId
    returns: field refundDetail
    request:
      refundId: string
    reply:
      refundDetail: unibee.api.bean.detail.RefundDetail
  /merchant/payment/refund/list:
    method: refunds.list
    args:
    - paymentId
    returns: field refundDetails
    model: RefundList
    full: true
    request:
      currency: string
      email: string
      gatewayId: integer
      paymentId: string
      status: integer
      userId: integer
    reply:
      refundDetails: '[unibee.api.bean.detail.RefundDetail]'
      total: integer
  /merchant/payment/refund/new:
    method: refunds.create
    args:
    - paymentId
    - refundAmount
    - currency
    - externalRefundId
    returns: whole
    model: CreatedRefund
    request:
      currency: string
      externalRefundId: string
      metadata: '{any}'
      paymentId: string
      reason: string
      refundAmount: integer
    reply:
      externalRefundId: string
      paymentId: string
      refundId: string
      status: integer
  /merchant/payment/timeline/list:
    method: payments.timeline_list
    args: []
    returns: page paymentTimeLines
    request:
      amountEnd: integer
      amountStart: integer
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      gatewayIds: '[integer]'
      page: integer
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
      timelineTypes: '[integer] as kinds'
      userId: integer
    reply:
      paymentTimeLines: '[unibee.api.bean.detail.PaymentTimelineDetail] as entries'
      total: integer
  /merchant/plan/activate:
    method: plans.activate
    args:
    - planId
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/plan/active_price_change/confirm:
    method: plans.price_change_confirm
    args:
    - planId
    - newAmount
    - confirmOldAmount
    returns: model /merchant/plan/active_price_change/preview
    request:
      confirmOldAmount: integer
      newAmount: integer
      planId: integer
      reason: string
    reply:
      activeAffectedSubscriptions: integer
      newAmount: integer
      oldAmount: integer
      planId: integer
      totalAffectedSubscriptions: integer
  /merchant/plan/active_price_change/preview:
    method: plans.price_change_preview
    args:
    - planId
    - newAmount
    returns: whole
    model: PriceChange
    request:
      newAmount: integer
      planId: integer
    reply:
      activeAffectedSubscriptions: integer
      newAmount: integer
      oldAmount: integer
      planId: integer
      totalAffectedSubscriptions: integer
  /merchant/plan/addons_binding:
    method: plans.addons_binding
    args:
    - planId
    - action
    - addonIds
    - onetimeAddonIds
    returns: field plan
    request:
      action: integer
      addonIds: '[integer]'
      onetimeAddonIds: '[integer]'
      planId: integer
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/archive:
    method: plans.archive
    args:
    - planId
    returns: nothing
    request:
      externalPlanId: string
      hardArchive: boolean
      planId: integer
  /merchant/plan/copy:
    method: plans.copy
    args:
    - planId
    returns: field plan
    request:
      externalPlanId: string
      planId: integer
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/delete:
    method: plans.delete
    args:
    - planId
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/plan/detail:
    method: plans.get
    args:
    - planId
    returns: field plan
    request:
      externalPlanId: string
      planId: integer
    reply:
      plan: unibee.api.bean.detail.PlanDetail
  /merchant/plan/edit:
    method: plans.update
    args:
    - planId
    returns: field plan
    request:
      addonIds: '[integer]'
      amount: integer
      autoUpgradePlanId: integer
      cancelAtTrialEnd: integer
      checkoutTemplateId: integer
      compareAtAmount: integer
      currency: string
      description: string
      disableAutoCharge: integer
      externalPlanId: string
      gasPayer: string
      homeUrl: string
      imageUrl: string
      internalName: string
      intervalCount: integer
      intervalUnit: string
      metadata: '{any}'
      metricLimits: '[unibee.api.bean.PlanMetricLimitParam]'
      metricMeteredCharge: '[unibee.api.bean.PlanMetricMeteredChargeParam]'
      metricRecurringCharge: '[unibee.api.bean.PlanMetricMeteredChargeParam]'
      multiCurrencies: '[unibee.api.bean.PlanMultiCurrency]'
      multiTrials: '[unibee.api.bean.PlanMultiTrial]'
      onetimeAddonIds: '[integer]'
      planId: integer
      planName: string
      productDescription: string
      productId: integer
      productName: string
      trialAmount: integer
      trialDemand: string
      trialDurationTime: integer as trial_duration
      usVATConfig: unibee.api.bean.USVATConfig
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/list:
    method: plans.list
    args: []
    returns: page plans
    request:
      billingIntervalMin: string
      count: integer
      currency: string
      intervalCounts: '[integer]'
      intervalUnits: '[string]'
      page: integer
      planIds: '[integer]'
      productIds: '[integer]'
      publishStatus: integer
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
      type: '[integer] as kinds'
    reply:
      plans: '[unibee.api.bean.detail.PlanDetail]'
      total: integer
  /merchant/plan/metric_limit_override:
    method: plans.metric_limit_override
    args:
    - planId
    - metricLimit
    returns: whole
    model: PlanOverrideResult
    request:
      metadataOverride: '{any}'
      metricLimit: '[unibee.api.bean.PlanMetricLimitOverrideParam] as metric_limits'
      planId: integer
    reply:
      metadataOverrideSuccess: boolean
      metricLimitOverrideSuccess: boolean
  /merchant/plan/new:
    method: plans.create
    args:
    - planName
    - amount
    - currency
    returns: field plan
    request:
      addonIds: '[integer]'
      amount: integer
      autoUpgradePlanId: integer
      cancelAtTrialEnd: integer
      checkoutTemplateId: integer
      compareAtAmount: integer
      currency: string
      description: string
      disableAutoCharge: integer
      externalPlanId: string
      gasPayer: string
      homeUrl: string
      imageUrl: string
      internalName: string
      intervalCount: integer
      intervalUnit: string
      metadata: '{any}'
      metricLimits: '[unibee.api.bean.PlanMetricLimitParam]'
      metricMeteredCharge: '[unibee.api.bean.PlanMetricMeteredChargeParam]'
      metricRecurringCharge: '[unibee.api.bean.PlanMetricMeteredChargeParam]'
      multiCurrencies: '[unibee.api.bean.PlanMultiCurrency]'
      multiTrials: '[unibee.api.bean.PlanMultiTrial]'
      onetimeAddonIds: '[integer]'
      planName: string
      productDescription: string
      productId: integer
      productName: string
      trialAmount: integer
      trialDemand: string
      trialDurationTime: integer as trial_duration
      type: integer as kind
      usVATConfig: unibee.api.bean.USVATConfig
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/publish:
    method: plans.publish
    args:
    - planId
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/plan/unpublished:
    method: plans.unpublish
    args:
    - planId
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/product/activate:
    method: products.activate
    args:
    - productId
    returns: nothing
    request:
      productId: integer
  /merchant/product/copy:
    method: products.copy
    args:
    - productId
    returns: field product
    request:
      productId: integer
    reply:
      product: unibee.api.bean.Product
  /merchant/product/delete:
    method: products.delete
    args:
    - productId
    returns: nothing
    request:
      productId: integer
  /merchant/product/detail:
    method: products.get
    args:
    - productId
    returns: field product
    request:
      productId: integer
    reply:
      product: unibee.api.bean.Product
  /merchant/product/edit:
    method: products.update
    args:
    - productId
    returns: field product
    request:
      description: string
      homeUrl: string
      imageUrl: string
      metadata: '{any}'
      productId: integer
      productName: string
      status: integer
      usVATConfig: unibee.api.bean.USVATConfig
    reply:
      product: unibee.api.bean.Product
  /merchant/product/inactivate:
    method: products.deactivate
    args:
    - productId
    returns: nothing
    request:
      productId: integer
  /merchant/product/list:
    method: products.list
    args: []
    returns: page products
    request:
      count: integer
      page: integer
      sortField: string
      sortType: string
      status: '[integer]'
    reply:
      products: '[unibee.api.bean.Product]'
      total: integer
  /merchant/product/new:
    method: products.create
    args:
    - productName
    returns: field product
    request:
      description: string
      homeUrl: string
      imageUrl: string
      metadata: '{any}'
      productName: string
      status: integer
      usVATConfig: unibee.api.bean.USVATConfig
    reply:
      product: unibee.api.bean.Product
  /merchant/role/delete:
    method: roles.delete
    args:
    - id
    returns: nothing
    request:
      id: integer as role_id
  /merchant/role/edit:
    method: roles.update
    args:
    - id
    - role
    - permissions
    returns: nothing
    request:
      id: integer as role_id
      permissions: '[unibee.api.bean.MerchantRolePermission]'
      role: string as name
  /merchant/role/list:
    method: roles.list
    args: []
    returns: field merchantRoles
    model: RoleList
    full: true
    reply:
      merchantRoles: '[unibee.api.bean.MerchantRole]'
      total: integer
  /merchant/role/new:
    method: roles.create
    args:
    - role
    - permissions
    returns: nothing
    request:
      permissions: '[unibee.api.bean.MerchantRolePermission]'
      role: string as name
  /merchant/search/key_search:
    method: searches.key_search
    args:
    - searchKey
    returns: whole
    model: SearchResults
    request:
      searchKey: string
    reply:
      matchInvoice: '[unibee.api.bean.Invoice] as invoices'
      matchUserAccounts: '[unibee.api.bean.detail.UserAccountDetail] as users'
      precisionMatchObject: unibee.api.merchant.search.PrecisionMatchObject as exact_match
  /merchant/session/customer_portal_url:
    method: sessions.customer_portal_url
    args:
    - userId
    returns: field url
    request:
      cancelUrl: string
      email: string
      externalUserId: string
      planId: integer
      productId: integer
      returnUrl: string
      userId: integer
      vatCountryCode: string
    reply:
      url: string
  /merchant/session/new_session:
    method: sessions.create
    args:
    - email
    returns: whole
    model: Session
    request:
      address: string
      cancelUrl: string
      email: string
      externalUserId: string
      firstName: string
      lastName: string
      password: string
      phone: string
      returnUrl: string
    reply:
      clientSession: string
      clientToken: string
      email: string
      externalUserId: string
      url: string
      userId: string
  /merchant/session/user_sub_update_url:
    method: sessions.subscription_update_url
    args:
    - userId
    returns: field url
    request:
      cancelUrl: string
      email: string
      externalUserId: string
      planId: integer
      productId: integer
      returnUrl: string
      userId: integer
      vatCountryCode: string
    reply:
      url: string
  /merchant/setup_multi_currencies:
    method: merchant.setup_multi_currencies
    args:
    - multiCurrencyConfigs
    returns: field multiCurrencyConfigs
    request:
      multiCurrencyConfigs: '[unibee.api.bean.MerchantMultiCurrencyConfig]'
    reply:
      multiCurrencyConfigs: '[unibee.api.bean.MerchantMultiCurrencyConfig]'
  /merchant/subscription/active_subscription_import:
    method: subscriptions.import_active
    args:
    - externalSubscriptionId
    - email
    - planId
    - currentPeriodStart
    - currentPeriodEnd
    - billingCycleAnchor
    - createTime
    - gateway
    returns: field subscription
    request:
      StripePaymentMethod: string
      StripeUserId: string
      billingCycleAnchor: string
      countryCode: string
      createTime: string
      currentPeriodEnd: string
      currentPeriodStart: string
      discount: unibee.api.bean.ExternalDiscountParam
      email: string
      expectedTotalAmount: integer
      externalPlanId: string
      externalSubscriptionId: string
      externalUserId: string
      features: string
      firstPaidTime: string
      gateway: string
      gatewayPaymentType: string
      metadata: '{any}'
      paypalAgreementToken: string
      paypalVaultId: string
      planId: integer
      quantity: integer
      taxPercentage: integer
      vatNumber: string
    reply:
      subscription: unibee.api.bean.detail.SubscriptionDetail
  /merchant/subscription/active_temporarily:
    method: subscriptions.activate_temporarily
    args:
    - subscriptionId
    - expireTime
    returns: nothing
    request:
      expireTime: integer
      subscriptionId: string
  /merchant/subscription/add_new_trial_start:
    method: subscriptions.extend_trial
    args:
    - subscriptionId
    - appendTrialEndHour
    returns: nothing
    request:
      appendTrialEndHour: integer as extension
      subscriptionId: string
  /merchant/subscription/admin_note_list:
    method: subscriptions.admin_note_list
    args:
    - subscriptionId
    returns: page noteLists
    request:
      count: integer
      page: integer
      subscriptionId: string
    reply:
      noteLists: '[unibee.api.merchant.subscription.AdminNoteRo] as notes'
  /merchant/subscription/apply_subscription_next_invoice:
    method: subscriptions.apply_to_next_invoice
    args:
    - subscriptionId
    returns: model /merchant/subscription/preview_subscription_next_invoice
    request:
      applyPromoCreditAmount: integer
      discountCode: string
      externalUserId: string
      productId: integer
      subscriptionId: string
      userId: integer
    reply:
      invoice: unibee.api.bean.Invoice
      subscription: unibee.api.bean.Subscription
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
  /merchant/subscription/cancel:
    method: subscriptions.cancel
    args:
    - subscriptionId
    returns: nothing
    request:
      invoiceNow: boolean
      productId: integer
      prorate: boolean
      reason: string
      subscriptionId: string
      userId: integer
  /merchant/subscription/cancel_at_period_end:
    method: subscriptions.cancel_at_period_end
    args:
    - subscriptionId
    returns: nothing
    request:
      productId: integer
      subscriptionId: string
      userId: integer
  /merchant/subscription/cancel_last_cancel_at_period_end:
    method: subscriptions.undo_cancel_at_period_end
    args:
    - subscriptionId
    returns: nothing
    request:
      productId: integer
      subscriptionId: string
      userId: integer
  /merchant/subscription/change_currency:
    method: subscriptions.change_currency
    args:
    - subscriptionId
    - currency
    returns: nothing
    request:
      currency: string
      subscriptionId: string
  /merchant/subscription/change_due_day:
    method: subscriptions.change_due_day
    args:
    - subscriptionId
    - dueDay
    returns: nothing
    request:
      dueDay: integer
      subscriptionId: string
  /merchant/subscription/change_gateway:
    method: subscriptions.change_gateway
    args:
    - subscriptionId
    - gatewayId
    returns: nothing
    request:
      gatewayId: integer
      paymentMethodId: string
      subscriptionId: string
  /merchant/subscription/config:
    method: subscriptions.config
    args: []
    returns: field config
    reply:
      config: unibee.api.bean.SubscriptionConfig
  /merchant/subscription/config/update:
    method: subscriptions.update_config
    args: []
    returns: field config
    request:
      downgradeEffectImmediately: boolean
      downgradeNonImmediatelyEffectBeforePeriodEnd: integer as deferred_downgrade_lead
      gatewayVATRule: '[unibee.api.bean.MerchantVatRule] as gateway_vat_rules'
      incompleteExpireTime: integer
      invoiceEmail: boolean
      showZeroInvoice: boolean
      tryAutomaticPaymentBeforePeriodEnd: integer
      upgradeProration: boolean
    reply:
      config: unibee.api.bean.SubscriptionConfig
  /merchant/subscription/create_preview:
    method: subscriptions.create_preview
    args:
    - planId
    returns: whole
    model: SubscriptionPreview
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam] as addons'
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      currency: string
      discountCode: string
      email: string
      externalUserId: string
      freeInInitialPeriod: boolean
      freeTimeEnd: integer
      gatewayId: integer
      gatewayPaymentType: string
      planId: integer
      quantity: integer
      taxPercentage: integer
      trialEnd: integer
      user: unibee.api.bean.NewUser as new_user
      userId: integer
      vatCountryCode: string
      vatNumber: string
    reply:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
      addons: '[unibee.api.bean.PlanAddonDetail]'
      applyPromoCredit: boolean
      currency: string
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountMessage: string
      email: string
      gateway: unibee.api.bean.detail.Gateway
      invoice: unibee.api.bean.Invoice
      originAmount: integer
      otherActiveSubscriptionId: string
      otherPendingCryptoSubscription: unibee.api.bean.detail.SubscriptionDetail
      plan: unibee.api.bean.Plan
      quantity: integer
      recurringDiscountCode: string
      subscriptionAmountExcludingTax: integer
      taxAmount: integer
      taxPercentage: integer
      totalAmount: integer
      trialEnd: integer
      userId: integer
      vatCountryCode: string
      vatCountryName: string
      vatNumber: string
      vatNumberValidate: unibee.api.bean.ValidResult
      vatNumberValidateMessage: string
  /merchant/subscription/create_submit:
    method: subscriptions.create
    args:
    - userId
    - planId
    - gatewayId
    returns: whole
    model: CreatedSubscription
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam] as addons'
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      cancelUrl: string
      confirmCurrency: string
      confirmTotalAmount: integer
      currency: string
      discount: unibee.api.bean.ExternalDiscountParam
      discountCode: string
      email: string
      externalUserId: string
      freeInInitialPeriod: boolean
      freeTimeEnd: integer
      gatewayId: integer
      gatewayPaymentType: string
      metadata: '{any}'
      paymentMethodId: string
      paymentUIMode: string
      planId: integer
      productData: unibee.api.bean.PlanProductParam
      quantity: integer
      returnUrl: string
      splitPayment: boolean
      startIncomplete: boolean
      taxPercentage: integer
      trialEnd: integer
      user: unibee.api.bean.NewUser as new_user
      userId: integer
      vatCountryCode: string
      vatNumber: string
    reply:
      action: any
      invoiceId: string
      link: string
      otherPendingCryptoSubscription: unibee.api.bean.detail.SubscriptionDetail
      paid: boolean
      paymentId: string
      subscription: unibee.api.bean.Subscription
      token: string
      user: unibee.api.bean.UserAccount
  /merchant/subscription/detail:
    method: subscriptions.get
    args:
    - subscriptionId
    returns: model unibee.api.bean.detail.SubscriptionDetail
    request:
      subscriptionId: string
    reply:
      addonParams: '[unibee.api.bean.PlanAddonParam] as addons'
      addons: '[unibee.api.bean.PlanAddonDetail] as addons_field'
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
      user: unibee.api.bean.UserAccount
  /merchant/subscription/history_subscription_import:
    method: subscriptions.import_history
    args:
    - externalSubscriptionId
    - email
    - planId
    - totalAmount
    - currentPeriodStart
    - currentPeriodEnd
    - gateway
    returns: field subscription
    request:
      countryCode: string
      currentPeriodEnd: string
      currentPeriodStart: string
      email: string
      externalPlanId: string
      externalSubscriptionId: string
      externalUserId: string
      gateway: string
      gatewayPaymentType: string
      metadata: '{any}'
      planId: integer
      quantity: integer
      taxPercentage: integer
      totalAmount: integer
    reply:
      subscription: unibee.api.bean.detail.SubscriptionDetail
  /merchant/subscription/list:
    method: subscriptions.list
    args: []
    returns: page subscriptions
    request:
      Email: string
      amountEnd: integer
      amountStart: integer
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      externalUserId: string
      page: integer
      planIds: '[integer]'
      productIds: '[integer]'
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
      userId: integer
    reply:
      subscriptions: '[unibee.api.bean.detail.SubscriptionDetail]'
      total: integer
  /merchant/subscription/metadata_update:
    method: subscriptions.update_metadata
    args:
    - subscriptionId
    - metadata
    returns: nothing
    request:
      metadata: '{any}'
      subscriptionId: string
  /merchant/subscription/new_admin_note:
    method: subscriptions.create_admin_note
    args:
    - subscriptionId
    - note
    returns: nothing
    request:
      note: string
      subscriptionId: string
  /merchant/subscription/new_onetime_addon_payment:
    method: subscriptions.new_onetime_addon_payment
    args:
    - subscriptionId
    - addonId
    - quantity
    returns: whole
    model: OnetimeAddonPayment
    request:
      addonId: integer
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      cancelUrl: string
      currency: string
      discountAmount: integer
      discountCode: string
      discountPercentage: integer
      gatewayId: integer
      gatewayPaymentType: string
      metadata: '{any}'
      quantity: integer
      returnUrl: string
      subscriptionId: string
      taxPercentage: integer
      userId: integer
    reply:
      invoice: unibee.api.bean.Invoice
      link: string
      paid: boolean
      subscriptionOnetimeAddon: unibee.api.bean.SubscriptionOnetimeAddon as purchase
  /merchant/subscription/new_onetime_addon_preview:
    method: subscriptions.new_onetime_addon_preview
    args:
    - subscriptionId
    - addonId
    - quantity
    returns: whole
    model: OnetimeAddonPreview
    request:
      addonId: integer
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      currency: string
      discountAmount: integer
      discountCode: string
      discountPercentage: integer
      gatewayId: integer
      gatewayPaymentType: string
      metadata: '{any}'
      quantity: integer
      subscriptionId: string
      taxPercentage: integer
      userId: integer
    reply:
      addon: unibee.api.bean.Plan
      applyPromoCredit: boolean
      currency: string
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountMessage: string
      email: string
      invoice: unibee.api.bean.Invoice
      originAmount: integer
      quantity: integer
      taxAmount: integer
      taxPercentage: integer
      totalAmount: integer
      userId: integer
      vatNumber: string
  /merchant/subscription/onetime_addon_purchase_list:
    method: subscriptions.onetime_addon_purchase_list
    args:
    - userId
    returns: page subscriptionOnetimeAddons
    request:
      addonIds: '[integer]'
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      page: integer
      periodEnd: integer
      periodStart: integer
      status: '[integer]'
      subscriptionIds: '[string]'
      userId: integer
    reply:
      subscriptionOnetimeAddons: '[unibee.api.bean.detail.SubscriptionOnetimeAddonDetail]'
  /merchant/subscription/payment/new:
    method: subscriptions.create_payment
    args:
    - userId
    - gatewayId
    returns: whole
    model: CreatedSubscriptionPayment
    request:
      cancelUrl: string
      countryCode: string
      currency: string
      description: string
      email: string
      externalPaymentId: string
      externalUserId: string
      gasPayer: string
      gatewayId: integer
      items: '[unibee.api.merchant.payment.Item]'
      metadata: '{any}'
      name: string
      planId: integer
      redirectUrl: string
      totalAmount: integer
      userId: integer
    reply:
      action: any
      externalPaymentId: string
      link: string
      paymentId: string
      status: integer
  /merchant/subscription/pending_update_detail:
    method: subscriptions.get_pending_update
    args:
    - subscriptionPendingUpdateId
    returns: optional SubscriptionPendingUpdate
    request:
      subscriptionPendingUpdateId: string as pending_update_id
    reply:
      SubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
  /merchant/subscription/pending_update_list:
    method: subscriptions.pending_update_list
    args:
    - subscriptionId
    returns: page subscriptionPendingUpdateDetails
    request:
      count: integer
      page: integer
      sortField: string
      sortType: string
      subscriptionId: string
    reply:
      subscriptionPendingUpdateDetails: '[unibee.api.bean.detail.SubscriptionPendingUpdateDetail]'
      total: integer
  /merchant/subscription/preview_subscription_next_invoice:
    method: subscriptions.preview_next_invoice
    args:
    - subscriptionId
    returns: whole
    model: NextInvoice
    request:
      externalUserId: string
      productId: integer
      subscriptionId: string
      userId: integer
    reply:
      invoice: unibee.api.bean.Invoice
      subscription: unibee.api.bean.Subscription
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
  /merchant/subscription/renew:
    method: subscriptions.renew
    args:
    - subscriptionId
    returns: whole
    model: Renewal
    request:
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      cancelUrl: string
      discount: unibee.api.bean.ExternalDiscountParam
      discountCode: string
      gatewayId: integer
      gatewayPaymentType: string
      manualPayment: boolean
      metadata: '{any}'
      paymentUIMode: string
      productData: unibee.api.bean.PlanProductParam
      productId: integer
      returnUrl: string
      subscriptionId: string
      taxPercentage: integer
      userId: integer
    reply:
      action: any
      invoiceId: string
      link: string
      paid: boolean
      paymentId: string
      subscription: unibee.api.bean.Subscription
  /merchant/subscription/renew_preview:
    method: subscriptions.renew_preview
    args:
    - subscriptionId
    returns: whole
    model: RenewalPreview
    request:
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      discount: unibee.api.bean.ExternalDiscountParam
      discountCode: string
      gatewayId: integer
      gatewayPaymentType: string
      metadata: '{any}'
      productData: unibee.api.bean.PlanProductParam
      productId: integer
      subscriptionId: string
      taxPercentage: integer
      userId: integer
    reply:
      applyPromoCredit: boolean
      currency: string
      discountAmount: integer
      invoice: unibee.api.bean.Invoice
      originAmount: integer
      subscription: unibee.api.bean.Subscription
      taxAmount: integer
      totalAmount: integer
  /merchant/subscription/timeline_list:
    method: subscriptions.timeline_list
    args: []
    returns: page subscriptionTimeLines
    request:
      count: integer
      page: integer
      sortField: string
      sortType: string
      userId: integer
    reply:
      subscriptionTimeLines: '[unibee.api.bean.detail.SubscriptionTimeLineDetail] as entries'
      total: integer
  /merchant/subscription/update_preview:
    method: subscriptions.update_preview
    args:
    - subscriptionId
    - newPlanId
    - quantity
    - addonParams
    returns: whole
    model: UpdatePreview
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam] as addons'
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      currency: string
      discountCode: string
      effectImmediate: integer
      gatewayId: integer
      newPlanId: integer
      prorationDate: integer
      quantity: integer
      subscriptionId: string
    reply:
      applyPromoCredit: boolean
      currency: string
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountMessage: string
      invoice: unibee.api.bean.Invoice
      nextPeriodInvoice: unibee.api.bean.Invoice
      originAmount: integer
      prorationDate: integer
      totalAmount: integer
  /merchant/subscription/update_submit:
    method: subscriptions.update
    args:
    - subscriptionId
    - newPlanId
    - quantity
    - addonParams
    returns: whole
    model: UpdatedSubscription
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam] as addons'
      applyPromoCredit: boolean
      applyPromoCreditAmount: integer
      cancelUrl: string
      confirmCurrency: string
      confirmTotalAmount: integer
      currency: string
      discount: unibee.api.bean.ExternalDiscountParam
      discountCode: string
      effectImmediate: integer
      gatewayId: integer
      gatewayPaymentType: string
      manualPayment: boolean
      metadata: '{any}'
      newPlanId: integer
      paymentUIMode: string
      productData: unibee.api.bean.PlanProductParam
      prorationDate: integer
      quantity: integer
      returnUrl: string
      subscriptionId: string
      taxPercentage: integer
      userId: integer
    reply:
      action: any
      invoiceId: string
      link: string
      note: string
      paid: boolean
      paymentId: string
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
  /merchant/subscription/user_pending_crypto_subscription_detail:
    method: subscriptions.pending_crypto_by_user
    args:
    - userId
    returns: optional subscription
    request:
      externalUserId: string
      productId: integer
      userId: integer
    reply:
      subscription: unibee.api.bean.detail.SubscriptionDetail
  /merchant/subscription/user_subscription_detail:
    method: subscriptions.get_by_user
    args:
    - userId
    returns: model UserSubscription unless subscription
    model: UserSubscriptionReply
    full: true
    request:
      externalUserId: string
      productId: integer
      userId: integer
    reply:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
      user: unibee.api.bean.UserAccount
  /merchant/track/setup_segment:
    method: integrations.setup_segment
    args:
    - serverSideSecret
    - userPortalSecret
    returns: nothing
    request:
      serverSideSecret: string
      userPortalSecret: string
  /merchant/update:
    method: merchant.update
    args: []
    returns: field merchant
    request:
      address: string
      companyLogo: string
      companyName: string
      companyRegistryCode: string
      companyVatNumber: string
      countryCode: string
      countryName: string
      defaultCurrency: string
      email: string
      host: string
      phone: string
      timeZone: string
    reply:
      merchant: unibee.api.bean.Merchant
  /merchant/update_cname_domain:
    method: merchant.update_cname_domain
    args:
    - domain
    returns: nothing
    request:
      domain: string
  /merchant/update_portal_host_domain:
    method: merchant.update_portal_host_domain
    args:
    - domain
    returns: nothing
    request:
      domain: string
  /merchant/user/admin_note_list:
    method: users.admin_note_list
    args:
    - userId
    returns: page noteLists
    request:
      count: integer
      page: integer
      userId: integer
    reply:
      noteLists: '[unibee.api.bean.detail.UserAdminNoteDetail] as notes'
  /merchant/user/change_email:
    method: users.change_email
    args:
    - userId
    - newEmail
    returns: nothing
    request:
      externalUserId: string
      newEmail: string
      userId: integer
  /merchant/user/change_gateway:
    method: users.change_gateway
    args:
    - userId
    - gatewayId
    returns: nothing
    request:
      gatewayId: integer
      gatewayPaymentType: string
      gatewayUserId: string
      paymentMethodId: string
      userId: integer
  /merchant/user/clear_auto_charge_method:
    method: users.clear_auto_charge_method
    args:
    - userId
    returns: nothing
    request:
      userId: integer
  /merchant/user/count:
    method: users.count
    args: []
    returns: field total
    request:
      createTimeEnd: integer
      createTimeStart: integer
    reply:
      total: integer
  /merchant/user/delete:
    method: users.delete
    args:
    - userId
    returns: nothing
    request:
      forceDelete: boolean
      userId: integer
  /merchant/user/get:
    method: users.get
    args:
    - userId
    returns: field user
    request:
      userId: integer
    reply:
      user: unibee.api.bean.detail.UserAccountDetail
  /merchant/user/list:
    method: users.list
    args: []
    returns: page userAccounts
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      deleteInclude: boolean as include_deleted
      email: string
      externalUserId: string
      firstName: string
      gatewayIds: '[integer]'
      lastName: string
      page: integer
      planIds: '[integer]'
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
      subStatus: '[integer] as subscription_status'
      subscriptionId: string
      userId: integer
    reply:
      total: integer
      userAccounts: '[unibee.api.bean.detail.UserAccountDetail]'
  /merchant/user/new:
    method: users.create
    args:
    - email
    returns: field user
    request:
      address: string
      email: string
      externalUserId: string
      firstName: string
      language: string
      lastName: string
      password: string
      phone: string
    reply:
      user: unibee.api.bean.UserAccount
  /merchant/user/new_admin_note:
    method: users.create_admin_note
    args:
    - userId
    - note
    returns: nothing
    request:
      note: string
      userId: integer
  /merchant/user/resume_user:
    method: users.resume
    args:
    - userId
    returns: nothing
    request:
      userId: integer
  /merchant/user/search:
    method: users.search
    args:
    - searchKey
    returns: field userAccounts
    request:
      searchKey: string
    reply:
      userAccounts: '[unibee.api.bean.detail.UserAccountDetail]'
  /merchant/user/suspend_user:
    method: users.suspend
    args:
    - userId
    returns: nothing
    request:
      userId: integer
  /merchant/user/update:
    method: users.update
    args:
    - userId
    returns: field user
    request:
      LinkedIn: string as linkedin
      address: string
      city: string
      companyName: string
      countryCode: string
      countryName: string
      email: string
      externalUserId: string
      facebook: string
      firstName: string
      gatewayId: integer
      gatewayPaymentType: string
      language: string
      lastName: string
      metadata: '{any}'
      otherSocialInfo: string
      paymentMethodId: string
      phone: string
      registrationNumber: string
      state: string
      telegram: string
      tiktok: string
      type: integer as kind
      userId: integer
      vATNumber: string as vat_number
      weChat: string as wechat
      whatsApp: string as whatsapp
      zipCode: string
    reply:
      user: unibee.api.bean.detail.UserAccountDetail
  /merchant/user/update_external_user_id:
    method: users.update_external_user_id
    args:
    - userId
    - externalUserId
    returns: field user
    request:
      email: string
      externalUserId: string
      userId: integer
    reply:
      user: unibee.api.bean.detail.UserAccountDetail
  /merchant/vat/country_list:
    method: vat.country_list
    args: []
    returns: field vatCountryList
    reply:
      vatCountryList: '[unibee.api.bean.VatCountryRate]'
  /merchant/vat/init_default_gateway:
    method: vat.init_default_gateway
    args: []
    returns: nothing
  /merchant/vat/setup_gateway:
    method: vat.setup_gateway
    args:
    - gatewayName
    - data
    returns: field data
    request:
      IsDefault: boolean
      data: string as api_key
      gatewayName: string
    reply:
      data: string
  /merchant/vat/setup_global_us_vat_config:
    method: vat.setup_global_us_vat_config
    args:
    - global_us_vat_config
    returns: nothing
    request:
      global_us_vat_config: unibee.api.bean.USVATGlobalConfig
  /merchant/vat/setup_us_vat_gateway:
    method: vat.setup_us_vat_gateway
    args:
    - gatewayName
    - apiKeys
    returns: nothing
    request:
      apiKeys: unibee.api.bean.USVATGatewayConnectionAPIKeys
      gatewayName: string
      isDefault: boolean
  /merchant/vat/us_vat_category_list:
    method: vat.us_vat_category_list
    args: []
    returns: field categoryList
    reply:
      categoryList: '[unibee.api.bean.USVATGatewayProductTaxCode]'
  /merchant/vat/us_vat_upload_history_list:
    method: vat.us_vat_upload_history_list
    args: []
    returns: page historyList
    request:
      count: integer
      gatewayName: string
      invoiceId: string
      page: integer
      uploadType: '[string]'
    reply:
      historyList: '[unibee.api.bean.MerchantUsVatGatewayCalculateHistory]'
      total: integer
  /merchant/vat/us_vat_validate_address:
    method: vat.us_vat_validate_address
    args:
    - address
    returns: field addresses
    request:
      address: unibee.api.bean.USAddress
    reply:
      addresses: '[unibee.api.bean.USAddress]'
  /merchant/vat/vat_number_validate:
    method: vat.validate_number
    args:
    - vatNumber
    returns: field vatNumberValidate
    request:
      vatNumber: string
    reply:
      vatNumberValidate: unibee.api.bean.ValidResult
  /merchant/vat/vat_number_validate_history:
    method: vat.validation_list
    args: []
    returns: page numberValidateHistoryList
    request:
      count: integer
      countryCode: string
      createTimeEnd: integer
      createTimeStart: integer
      page: integer
      searchKey: string
      sortField: string
      sortType: string
      status: '[integer]'
      validateGateway: string
      vatNumber: string
    reply:
      numberValidateHistoryList: '[unibee.api.bean.MerchantVatNumberVerifyHistory]'
      total: integer
  /merchant/vat/vat_number_validate_history_activate:
    method: vat.activate_validation
    args:
    - historyId
    - countryCode
    - companyName
    - companyAddress
    returns: nothing
    request:
      companyAddress: string
      companyName: string
      countryCode: string
      historyId: integer as validation_id
  /merchant/vat/vat_number_validate_history_deactivate:
    method: vat.deactivate_validation
    args:
    - historyId
    returns: nothing
    request:
      historyId: integer as validation_id
  /merchant/webhook/delete_endpoint:
    method: webhooks.delete_endpoint
    args:
    - endpointId
    returns: nothing
    request:
      endpointId: integer
  /merchant/webhook/endpoint_list:
    method: webhooks.endpoint_list
    args: []
    returns: field endpointList
    model: WebhookEndpointList
    full: true
    reply:
      endpointList: '[unibee.api.bean.MerchantWebhookEndpoint]'
      zapierCredential: unibee.api.bean.MerchantZapierCredential
  /merchant/webhook/endpoint_log_list:
    method: webhooks.endpoint_log_list
    args:
    - endpointId
    returns: page endpointLogList
    request:
      count: integer
      endpointId: integer
      page: integer
    reply:
      endpointLogList: '[unibee.api.bean.MerchantWebhookLog]'
      total: integer
  /merchant/webhook/event_list:
    method: webhooks.event_list
    args: []
    returns: field eventList
    reply:
      eventList: '[string]'
  /merchant/webhook/get_webhook_secret:
    method: webhooks.get_webhook_secret
    args: []
    returns: field secret
    reply:
      secret: string
  /merchant/webhook/new_endpoint:
    method: webhooks.create_endpoint
    args:
    - url
    - events
    returns: nothing
    request:
      events: '[string]'
      url: string
  /merchant/webhook/remove_webhook_zapier_connect:
    method: webhooks.zapier_disconnect
    args: []
    returns: nothing
  /merchant/webhook/resend:
    method: webhooks.resend
    args:
    - logId
    returns: field sendResult
    request:
      logId: integer
    reply:
      sendResult: boolean
  /merchant/webhook/update_endpoint:
    method: webhooks.update_endpoint
    args:
    - endpointId
    - url
    - events
    returns: nothing
    request:
      endpointId: integer
      events: '[string]'
      url: string
  /merchant/webhook/webhook_zapier_connect_url:
    method: webhooks.zapier_connect_url
    args: []
    returns: field zapierConnectUrl
    request:
      returnUrl: string
    reply:
      zapierConnectUrl: string
models:
  UserSubscription:
    name: UserSubscription
    fields:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
      user: unibee.api.bean.UserAccount
  unibee.api.bean.CreditAccount:
    name: CreditAccount
    fields:
      amount: integer
      createTime: integer
      currency: string
      currencyAmount: integer
      exchangeRate: integer
      id: integer
      payoutEnable: integer
      rechargeEnable: integer
      totalDecrementAmount: integer
      totalIncrementAmount: integer
      type: integer as kind
      userId: integer
  unibee.api.bean.CreditConfig:
    name: CreditConfig
    fields:
      createTime: integer
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      id: integer as row_id
      logo: string
      logoUrl: string
      merchantId: integer
      metaData: '{any} as metadata'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
      totalDecrementAmount: integer
      totalIncrementAmount: integer
      type: integer as kind
  unibee.api.bean.CreditConfigStatistics:
    name: CreditStatistics
    fields:
      id: integer as row_id
      totalDecrementAmount: integer
      totalIncrementAmount: integer
  unibee.api.bean.CreditPayout:
    name: CreditPayout
    fields:
      creditAmount: integer
      currencyAmount: integer
      exchangeRate: integer
  unibee.api.bean.CreditRecharge:
    name: CreditRecharge
    fields:
      accountType: integer
      createTime: integer
      creditId: integer as credit_account_id
      currency: string
      description: string
      gatewayId: integer
      id: integer as row_id
      invoiceId: string
      name: string
      paidTime: integer
      paymentAmount: string
      paymentId: string
      rechargeId: string as id
      rechargeStatus: integer as status
      totalAmount: integer
      totalRefundAmount: integer
      userId: integer
  unibee.api.bean.CreditTransaction:
    name: CreditTransaction
    fields:
      accountType: integer
      bizId: string as business_id
      by: string
      createTime: integer
      creditAmountAfter: integer
      creditAmountBefore: integer
      creditId: integer as credit_account_id
      currency: string
      deltaAmount: integer
      deltaCurrencyAmount: integer
      description: string
      exchangeRate: integer
      id: integer as row_id
      invoiceId: string
      merchantId: integer
      name: string
      transactionId: string as id
      transactionType: integer
      userId: integer
  unibee.api.bean.Currency:
    name: SupportedCurrency
    fields:
      Currency: string
      Scale: integer
      Symbol: string
  unibee.api.bean.EmailGatewayConnectionAPIKeys:
    name: EmailCredentials
    new: []
    fields:
      apiKey: string?
      apiSecret: string?
      authType: string?
      oauthToken: string?
      password: string?
      skipTLSVerify: boolean?
      smtpHost: string?
      smtpPort: integer?
      useTLS: boolean?
      username: string?
  unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate:
    name: EmailCredentialsUpdate
    new: []
    fields:
      apiKey: string?
      apiSecret: string?
      authType: string?
      oauthToken: string?
      password: string?
      skipTLSVerify: boolean?
      smtpHost: string?
      smtpPort: integer?
      useTLS: boolean?
      username: string?
  unibee.api.bean.EmailLocalizationTemplate:
    name: EmailTranslation
    new:
    - language
    - title
    - content
    fields:
      content: string
      language: string
      title: string
  unibee.api.bean.EventMetricCharge:
    name: MetricEventCharge
    fields:
      chargeAmount: integer
      chargePricing: unibee.api.bean.PlanMetricMeteredChargeParam
      currency: string
      currentValue: integer
      graduatedStep: unibee.api.bean.MetricPlanChargeGraduatedStep
      planId: integer
      totalChargeAmount: integer
      unitAmount: integer
  unibee.api.bean.ExternalDiscountParam:
    name: InlineDiscount
    new: []
    fields:
      cycleLimit: integer?
      discountAmount: integer?
      discountPercentage: integer?
      endTime: integer?
      metadata: '{any}?'
      recurring: boolean?
  unibee.api.bean.GatewayCurrencyExchange:
    name: AppliedCurrencyExchange
    fields:
      exchange_amount: integer
      exchange_rate: number
      from_currency: string
      to_currency: string
  unibee.api.bean.GroupPlanIntervalSelector:
    name: PlanInterval
    new:
    - intervalUnit
    - intervalCount
    fields:
      intervalCount: integer
      intervalUnit: string
  unibee.api.bean.GroupPlanSelector:
    name: PlanGroup
    new: []
    fields:
      currency: '[string]? as currencies'
      groupPlanIntervalSelector: '[unibee.api.bean.GroupPlanIntervalSelector]? as intervals'
      type: '[integer]? as kinds'
  unibee.api.bean.Invoice:
    name: Invoice
    fields:
      PaymentMethodId: string
      autoCharge: boolean
      billingCycleAnchor: integer
      bizType: integer as business_kind
      countryCode: string
      createFrom: string
      creditAccount: unibee.api.bean.CreditAccount
      creditPayout: unibee.api.bean.CreditPayout
      cryptoAmount: integer
      cryptoCurrency: string
      currency: string
      data: string
      dayUtilDue: integer as due_in
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountCode: string
      finishTime: integer
      gatewayId: integer?
      id: integer as row_id
      invoiceId: string as id
      invoiceName: string
      lines: '[unibee.api.bean.InvoiceItemSimplify]'
      link: string
      metadata: '{any}'
      originAmount: integer
      partialCreditPaidAmount: integer
      paymentId: string
      paymentLink: string
      paymentType: string
      periodEnd: integer
      periodStart: integer
      planSnapshot: unibee.api.bean.InvoicePlanSnapshot
      productName: string
      promoCreditAccount: unibee.api.bean.CreditAccount
      promoCreditDiscountAmount: integer
      promoCreditPayout: unibee.api.bean.CreditPayout
      promoCreditTransaction: unibee.api.bean.CreditTransaction
      prorationDate: integer
      prorationScale: integer
      refundId: string
      sendNote: string
      sendStatus: integer
      status: integer
      subscriptionAmount: integer
      subscriptionAmountExcludingTax: integer
      subscriptionId: string
      taxAmount: integer
      taxPercentage: integer
      totalAmount: integer
      totalAmountExcludingTax: integer
      trialEnd: integer
      userId: integer
      userMetricChargeForInvoice: unibee.api.bean.UserMetricChargeInvoiceItemEntity as metric_charges
      vatNumber: string
  unibee.api.bean.InvoiceItemSimplify:
    name: InvoiceLine
    fields:
      amount: integer
      amountExcludingTax: integer
      currency: string
      description: string
      discountAmount: integer
      discountCode: string
      fromAddress: unibee.api.bean.USAddress
      lineId: string
      metricCharge: unibee.api.bean.UserMetricChargeInvoiceItem
      name: string
      nexusAddresses: '[unibee.api.bean.USAddress]'
      originAmount: integer
      originUnitAmountExcludeTax: integer as origin_unit_amount_excluding_tax
      pdfDescription: string
      periodEnd: integer
      periodStart: integer
      plan: unibee.api.bean.Plan
      planMetricChargeConfigs: '[unibee.api.bean.InvoiceMetricCharge]'
      planMetricLimitConfigs: '[unibee.api.bean.InvoiceMetricLimit]'
      proration: boolean
      prorationDate: integer?
      prorationScale: integer?
      quantity: integer
      tax: integer
      taxCode: string
      taxPercentage: integer
      toAddress: unibee.api.bean.USAddress
      unitAmountExcludingTax: integer
      ustaxAlert: string as us_tax_alert
  unibee.api.bean.InvoiceMetricCharge:
    name: InvoiceMetricCharge
    fields:
      chargeType: integer
      metricCode: string
      metricId: integer
      metricName: string
      metricType: integer
      standardAmount: integer
      standardStartValue: integer
  unibee.api.bean.InvoiceMetricLimit:
    name: InvoiceMetricLimit
    fields:
      metricCode: string
      metricId: integer
      metricLimit: integer
      metricName: string
      metricType: integer
  unibee.api.bean.InvoicePlanSnapshot:
    name: InvoicePlanSnapshot
    fields:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      autoCharge: boolean
      chargeType: integer
      multiCurrencySnapshot: unibee.api.bean.PlanMultiCurrencySnapshot
      plan: unibee.api.bean.Plan
      previousAddons: '[unibee.api.bean.PlanAddonDetail]'
      previousPlan: unibee.api.bean.Plan
  unibee.api.bean.Merchant:
    name: Merchant
    fields:
      address: string
      companyLogo: string
      companyName: string
      companyRegistryCode: string
      companyVatNumber: string
      countryCode: string
      countryName: string
      createTime: integer
      email: string
      homeUrl: string
      host: string
      id: integer
      location: string
      name: string
      phone: string
      timeZone: string
      type: integer as kind
      userId: integer
  unibee.api.bean.MerchantBatchDiscountCode:
    name: BatchDiscountCode
    fields:
      advance: boolean
      billingType: integer
      childCodeCount: integer
      code: string
      codePrefix: string
      createTime: integer
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      id: integer
      invoiceId: string
      isDeleted: integer as delete_time
      isRedeemed: boolean
      merchantId: integer
      metadata: '{any}'
      name: string
      parentTemplateCode: string
      paymentId: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planId: integer
      planIds: '[integer]'
      planName: string
      quantity: integer
      redeemedAt: integer
      redeemedByEmail: string
      startTime: integer
      status: integer
      subscriptionId: string
      type: integer as kind
      upgradeLongerOnly: boolean
      upgradeOnly: boolean
      usedChildCodeCount: integer
      userLimit: integer
      userScope: integer
  unibee.api.bean.MerchantBatchDiscountCodeTemplate:
    name: DiscountBatch
    fields:
      advance: boolean
      billingType: integer
      childCodeCount: integer
      code: string
      codePrefix: string
      createTime: integer
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      id: integer
      isDeleted: integer as delete_time
      merchantId: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      status: integer
      type: integer as kind
      upgradeLongerOnly: boolean
      upgradeOnly: boolean
      usedChildCodeCount: integer
      userLimit: integer
      userScope: integer
  unibee.api.bean.MerchantCheckout:
    name: Checkout
    fields:
      createTime: integer
      data: '{any}'
      description: string
      id: integer
      isDefault: boolean
      merchantId: integer
      name: string
      stagingData: '{any}'
      updateTime: integer
  unibee.api.bean.MerchantCountryConfig:
    name: CountryConfig
    fields:
      countryCode: string
      merchantId: integer
      name: string
  unibee.api.bean.MerchantCurrencyConfig:
    name: CurrencyConfig
    new:
    - currency
    fields:
      autoExchange: boolean?
      currency: string
      exchangeRate: number?
  unibee.api.bean.MerchantDiscountCode:
    name: Discount
    fields:
      advance: boolean
      billingType: integer
      code: string
      createTime: integer
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      id: integer
      isDeleted: integer as delete_time
      merchantId: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      status: integer
      upgradeLongerOnly: boolean
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
  unibee.api.bean.MerchantEmailTemplate:
    name: EmailTemplate
    fields:
      VariableGroups: '[unibee.api.bean.TemplateVariableGroup]'
      createTime: integer
      gatewayTemplateId: string
      id: integer as row_id
      languageData: '[unibee.api.bean.EmailLocalizationTemplate]'
      localizationVersions: '[unibee.api.bean.MerchantLocalizationVersion]'
      merchantId: integer
      status: string
      templateAttachName: string
      templateContent: string
      templateDescription: string
      templateName: string
      templateTitle: string
      updateTime: integer
  unibee.api.bean.MerchantLocalizationEmailTemplate:
    name: LocalizedEmailTemplate
    new:
    - templateName
    - localizations
    fields:
      activate: boolean?
      attach: string?
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      templateDescription: string?
      templateName: string
  unibee.api.bean.MerchantLocalizationVersion:
    name: EmailTemplateVersion
    fields:
      activate: boolean as active
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      versionId: string
      versionName: string
  unibee.api.bean.MerchantMember:
    name: Member
    fields:
      createTime: integer
      email: string
      firstName: string
      id: integer
      isBlankPasswd: boolean as has_no_password
      isOwner: boolean
      lastName: string
      merchantId: integer
      metadata: '{any}'
      mobile: string
      oauthAccounts: '[unibee.api.bean.Oauth]'
      totpType: integer
  unibee.api.bean.MerchantMemberDevice:
    name: MemberDevice
    fields:
      currentDevice: boolean
      identity: string
      ipAddress: string
      lastActiveTime: integer
      lastLoginTime: integer
      lastTotpVerificationTime: integer
      name: string
      status: boolean
  unibee.api.bean.MerchantMetric:
    name: Metric
    fields:
      aggregationProperty: string
      aggregationType: integer
      archived: boolean
      carryoverProrationEnabled: boolean?
      code: string
      createTime: integer
      gmtModify: integer as update_time
      id: integer
      merchantId: integer
      metaData: '{any} as metadata'
      metricDescription: string
      metricName: string
      prorationRefundEnabled: boolean?
      type: integer as kind
      unit: string
  unibee.api.bean.MerchantMetricEvent:
    name: MetricEvent
    fields:
      aggregationPropertyData: string as properties
      aggregationPropertyInt: integer
      aggregationPropertyString: string
      chargeInvoiceId: string
      createTime: integer
      eventCharge: unibee.api.bean.EventMetricCharge
      externalEventId: string
      id: integer
      merchantId: integer
      metricId: integer
      metricLimit: integer
      subscriptionIds: string as subscription_id
      subscriptionPeriodEnd: integer
      subscriptionPeriodStart: integer
      used: integer
      userId: integer
  unibee.api.bean.MerchantMultiCurrencyConfig:
    name: MultiCurrencyConfig
    new:
    - defaultCurrency
    - currencyConfigs
    fields:
      currencyConfigs: '[unibee.api.bean.MerchantCurrencyConfig]'
      defaultCurrency: string
      lastUpdateTime: integer?
      name: string?
  unibee.api.bean.MerchantRole:
    name: Role
    fields:
      createTime: integer
      id: integer
      merchantId: integer
      permissions: '[unibee.api.bean.MerchantRolePermission]'
      role: string as name
  unibee.api.bean.MerchantRolePermission:
    name: RolePermission
    new:
    - group
    - permissions
    fields:
      group: string
      permissions: '[string]'
  unibee.api.bean.MerchantUsVatGatewayCalculateHistory:
    name: UsTaxUpload
    fields:
      createTime: integer
      gatewayName: string
      id: integer as row_id
      invoiceId: string
      mark: string
      request: string
      requestId: string
      response: string
      userId: integer
  unibee.api.bean.MerchantVatNumberVerifyHistory:
    name: VatValidationRecord
    fields:
      companyAddress: string
      companyName: string
      countryCode: string
      createTime: integer
      id: integer
      manualValidate: boolean
      merchantId: integer
      status: integer as valid
      validateGateway: string
      validateMessage: string
      vatNumber: string
  unibee.api.bean.MerchantVatRule:
    name: VatRule
    new:
    - gatewayNames
    - validCountryCodes
    fields:
      gatewayNames: string
      ignoreVatNumber: boolean?
      taxPercentage: integer?
      validCountryCodes: string
  unibee.api.bean.MerchantWebhookEndpoint:
    name: WebhookEndpoint
    fields:
      createTime: integer
      gmtModify: integer as update_time
      id: integer
      merchantId: integer
      type: integer? as kind
      webhookEvents: '[string]'
      webhookUrl: string
  unibee.api.bean.MerchantWebhookLog:
    name: WebhookLog
    fields:
      body: string
      createTime: integer
      endpointId: integer
      id: integer
      mamo: string as memo
      merchantId: integer
      reconsumeCount: integer as retry_count
      requestId: string
      response: string
      webhookEvent: string
      webhookUrl: string
  unibee.api.bean.MerchantZapierCredential:
    name: ZapierConnection
    fields:
      endpointIds: '[integer]'
  unibee.api.bean.MetricPlanChargeGraduatedStep:
    name: GraduatedStep
    new:
    - startValue
    - endValue
    - perAmount
    fields:
      endValue: integer
      flatAmount: integer?
      perAmount: integer
      startValue: integer
  unibee.api.bean.MetricPlanChargeLine:
    name: MetricChargeLine
    fields:
      amount: integer
      flatAmount: integer
      quantity: integer
      step: string
      unitAmount: integer
  unibee.api.bean.NewUser:
    name: NewUser
    new:
    - email
    fields:
      address: string?
      city: string?
      companyName: string?
      countryCode: string?
      email: string
      externalUserId: string?
      firstName: string?
      language: string?
      lastName: string?
      phone: string?
      registrationNumber: string?
      state: string?
      type: integer? as kind
      userName: string?
      vatNumber: string?
      zipCode: string?
  unibee.api.bean.Oauth:
    name: OauthAccount
    fields:
      email: string
      emailVerified: boolean
      image: string
      name: string
      provider: string
      providerId: string
  unibee.api.bean.Payment:
    name: Payment
    fields:
      action: any
      authorizeComment: string
      authorizeReason: string
      authorizeStatus: integer
      autoCharge: boolean
      automatic: integer
      balanceAmount: integer
      billingReason: string
      cancelTime: integer
      countryCode: string
      createTime: integer
      cryptoAmount: integer
      cryptoCurrency: string
      currency: string
      externalPaymentId: string
      failureReason: string
      gasPayer: string
      gatewayCurrencyExchange: unibee.api.bean.GatewayCurrencyExchange
      gatewayId: integer
      gatewayPaymentId: string
      gatewayPaymentType: string
      invoiceId: string
      lastError: string
      link: string
      merchantId: integer
      metadata: '{any}'
      paidTime: integer
      paymentAmount: integer
      paymentId: string as id
      refundAmount: integer
      returnUrl: string
      splitSequence: integer?
      status: integer
      subscriptionId: string
      totalAmount: integer
      userId: integer
  unibee.api.bean.PaymentItem:
    name: PaymentItem
    fields:
      amount: integer
      bizType: integer as business_kind
      createTime: integer
      currency: string
      description: string
      id: integer as row_id
      invoiceId: string
      merchantId: integer
      name: string
      paymentId: string
      quantity: integer
      status: integer
      subscriptionId: string
      uniqueId: string
      unitAmount: integer
      userId: integer
  unibee.api.bean.PaymentMethod:
    name: PaymentMethod
    fields:
      data: any
      id: string
      isDefault: boolean
      type: string as kind
  unibee.api.bean.Plan:
    name: Plan
    fields:
      amount: integer
      autoUpgradePlanId: integer?
      bindingAddonIds: string
      bindingOnetimeAddonIds: string
      cancelAtTrialEnd: integer
      checkoutTemplateId: integer?
      checkoutUrl: string
      compareAtAmount: integer?
      createTime: integer
      currency: string
      description: string
      disableAutoCharge: integer
      externalPlanId: string
      extraMetricData: string
      gasPayer: string
      homeUrl: string
      id: integer
      imageUrl: string
      internalName: string
      intervalCount: integer
      intervalUnit: string
      merchantId: integer
      metadata: '{any}'
      metricLimits: '[unibee.api.bean.PlanMetricLimitParam]'
      metricMeteredCharge: '[unibee.api.bean.PlanMetricMeteredChargeParam]'
      metricRecurringCharge: '[unibee.api.bean.PlanMetricMeteredChargeParam]'
      multiCurrencies: '[unibee.api.bean.PlanMultiCurrency]'
      multiTrials: '[unibee.api.bean.PlanMultiTrial]'
      planName: string
      productId: integer
      publishStatus: integer
      status: integer
      taxPercentage: integer
      trialAmount: integer
      trialDemand: string
      trialDurationTime: integer as trial_duration
      type: integer as kind
      usVATConfig: unibee.api.bean.USVATConfig
  unibee.api.bean.PlanAddonDetail:
    name: PlanAddonDetail
    fields:
      addonPlan: unibee.api.bean.Plan
      quantity: integer
  unibee.api.bean.PlanAddonParam:
    name: PlanAddonParam
    new:
    - addonPlanId
    - quantity
    fields:
      addonPlanId: integer
      quantity: integer
  unibee.api.bean.PlanMetricLimitOverrideParam:
    name: PlanMetricLimitOverride
    new:
    - metricLimit
    fields:
      metricCode: string?
      metricId: integer?
      metricLimit: integer
  unibee.api.bean.PlanMetricLimitParam:
    name: PlanMetricLimitParam
    new:
    - metricId
    - metricLimit
    fields:
      metricId: integer
      metricLimit: integer
  unibee.api.bean.PlanMetricMeteredChargeParam:
    name: PlanMetricChargeParam
    new:
    - metricId
    - chargeType
    fields:
      chargeType: integer
      graduatedAmounts: '[unibee.api.bean.MetricPlanChargeGraduatedStep]?'
      metricId: integer
      standardAmount: integer?
      standardStartValue: integer?
  unibee.api.bean.PlanMultiCurrency:
    name: PlanCurrency
    new:
    - currency
    fields:
      amount: integer?
      autoExchange: boolean?
      currency: string
      disable: boolean? as disabled
      exchangeRate: number?
      fixedAmount: integer?
  unibee.api.bean.PlanMultiCurrencyRate:
    name: CurrencyRate
    fields:
      from: string
      rate: number
      to: string
  unibee.api.bean.PlanMultiCurrencySnapshot:
    name: CurrencySnapshot
    fields:
      chargeCurrency: string
      rates: '[unibee.api.bean.PlanMultiCurrencyRate]'
  unibee.api.bean.PlanMultiTrial:
    name: PlanTrialStage
    new:
    - trialPrice
    fields:
      intervalCount: integer?
      intervalUnit: string?
      metadata: '{any}?'
      name: string?
      trialCompareAtPrice: integer?
      trialDuration: integer?
      trialPrice: integer
  unibee.api.bean.PlanProductParam:
    name: ProductDisplay
    new:
    - name
    fields:
      description: string?
      name: string
  unibee.api.bean.Product:
    name: Product
    fields:
      createTime: integer
      description: string
      homeUrl: string
      id: integer
      imageUrl: string
      isDeleted: integer
      merchantId: integer
      metaData: string as metadata
      productName: string
      status: integer
      usVATConfig: unibee.api.bean.USVATConfig
  unibee.api.bean.Refund:
    name: Refund
    fields:
      countryCode: string
      createTime: integer
      currency: string
      externalRefundId: string
      gatewayCurrencyExchange: unibee.api.bean.GatewayCurrencyExchange
      gatewayId: integer
      gatewayRefundId: string
      invoiceId: string
      merchantId: integer
      metadata: '{any}'
      paymentId: string
      refundAmount: integer
      refundComment: string
      refundCommentExplain: string
      refundId: string as id
      refundTime: integer
      returnUrl: string
      status: integer
      subscriptionId: string
      type: integer as kind
      userId: integer
  unibee.api.bean.Sender:
    name: EmailSender
    fields:
      address: string
      name: string
  unibee.api.bean.SplitPaymentInfo:
    name: SplitPayment
    fields:
      createTime: integer
      currency: string
      gatewayId: integer
      gatewayName: string
      link: string
      paidTime: integer
      paymentId: string as id
      splitSequence: integer
      status: integer
      totalAmount: integer
  unibee.api.bean.Subscription:
    name: Subscription
    fields:
      addonData: string
      amount: integer
      billingCycleAnchor: integer
      cancelAtPeriodEnd: integer
      cancelOrExpireTime: integer
      cancelReason: string
      countryCode: string
      createTime: integer
      currency: string
      currentPeriodEnd: integer
      currentPeriodPaid: integer
      currentPeriodStart: integer
      defaultPaymentMethodId: string
      dunningTime: integer
      externalSubscriptionId: string
      features: string
      firstPaidTime: integer
      gasPayer: string
      gatewayId: integer
      gatewayStatus: string
      id: integer as row_id
      lastUpdateTime: integer
      latestInvoiceId: string
      link: string
      merchantId: integer
      metadata: '{any}'
      multiTrial: unibee.api.bean.SubscriptionMultiTrial
      originalPeriodEnd: integer
      pendingUpdateId: string
      planId: integer
      productId: integer
      quantity: integer
      returnUrl: string
      status: integer
      subscriptionId: string as id
      taskTime: string
      taxPercentage: integer
      testClock: integer
      trialEnd: integer
      type: integer as kind
      userId: integer
      vatNumber: string
  unibee.api.bean.SubscriptionConfig:
    name: SubscriptionConfig
    fields:
      downgradeEffectImmediately: boolean
      downgradeNonImmediatelyEffectBeforePeriodEnd: integer? as deferred_downgrade_lead
      fiatExchangeApiKey: string
      gatewayVATRule: string as gateway_vat_rules
      incompleteExpireTime: integer
      invoiceEmail: boolean
      invoicePdfGenerate: boolean
      showZeroInvoice: boolean
      tryAutomaticPaymentBeforePeriodEnd: integer
      upgradeProration: boolean
  unibee.api.bean.SubscriptionMultiTrial:
    name: SubscriptionTrials
    fields:
      currency: string
      currentIndex: integer
      finished: boolean
      planId: integer
      regularPrice: integer
      startedAt: integer
      trials: '[unibee.api.bean.SubscriptionMultiTrialItem]'
      version: integer
  unibee.api.bean.SubscriptionMultiTrialItem:
    name: SubscriptionTrialStage
    fields:
      compareAtPrice: integer
      duration: integer
      intervalCount: integer
      intervalUnit: string
      metadata: '{any}'
      name: string
      price: integer
  unibee.api.bean.SubscriptionOnetimeAddon:
    name: OnetimeAddonPurchase
    fields:
      addonId: integer
      createTime: integer
      id: integer
      invoiceId: string
      isDeleted: integer
      metadata: '{any}'
      paymentId: string
      paymentLink: string
      quantity: integer
      status: integer
      subscriptionId: string
  unibee.api.bean.TemplateVariable:
    name: TemplateVariable
    fields:
      variableName: string
  unibee.api.bean.TemplateVariableGroup:
    name: TemplateVariableGroup
    fields:
      groupName: string
      variables: '[unibee.api.bean.TemplateVariable]'
  unibee.api.bean.USAddress:
    name: UsAddress
    new: []
    fields:
      address: string?
      city: string?
      countryCode: string?
      state: string?
      verified: boolean?
      zipCode: string?
  unibee.api.bean.USVATConfig:
    name: UsVatConfig
    new: []
    fields:
      active: boolean?
      fromAddress: unibee.api.bean.USAddress?
      nexusAddresses: '[unibee.api.bean.USAddress]?'
      sellOnUSOnly: boolean?
      taxCode: string?
      toAddress: unibee.api.bean.USAddress?
  unibee.api.bean.USVATGatewayConnectionAPIKeys:
    name: UsVatCredentials
    new: []
    fields:
      apiKey: string?
      apiSecret: string?
  unibee.api.bean.USVATGatewayProductTaxCode:
    name: UsTaxCategory
    fields:
      category: string
      description: string
      name: string
      taxCode: string
  unibee.api.bean.USVATGlobalConfig:
    name: UsVatGlobalConfig
    new: []
    fields:
      active: boolean?
      availableGatewayNames: '[string]?'
      checkAddressViaGateway: boolean?
      defaultGatewayName: string?
      fromAddress: unibee.api.bean.USAddress?
      nexusAddresses: '[unibee.api.bean.USAddress]?'
      taxCode: string?
      toAddress: unibee.api.bean.USAddress?
      uploadInvoiceToGateway: boolean?
  unibee.api.bean.UserAccount:
    name: User
    fields:
      address: string
      avatarUrl: string
      billingType: integer
      birthday: string
      city: string
      companyName: string
      countryCode: string
      countryName: string
      createTime: integer
      custom: string
      email: string
      externalUserId: string
      facebook: string
      firstName: string
      gatewayId: integer
      gatewayPaymentType: string
      gender: string
      id: integer
      isRisk: integer
      isSpecial: integer
      language: string
      lastLoginAt: integer
      lastName: string
      linkedIn: string as linkedin
      merchantId: integer
      metadata: '{any}'
      mobile: string
      otherSocialInfo: string
      paymentMethod: string as payment_method_id
      phone: string
      profession: string
      recurringAmount: integer
      registrationNumber: string
      school: string
      state: string
      status: integer
      subscriptionId: string
      subscriptionName: string
      subscriptionStatus: integer
      taxPercentage: integer
      telegram: string
      tikTok: string as tiktok
      timeZone: string
      type: integer as kind
      userName: string
      vATNumber: string as vat_number
      version: integer
      weChat: string as wechat
      whatsAPP: string as whatsapp
      zipCode: string
  unibee.api.bean.UserMetricChargeInvoiceItem:
    name: MetricChargeItem
    fields:
      CurrentUsedValue: integer
      chargePricing: unibee.api.bean.PlanMetricMeteredChargeParam
      description: string
      lines: '[unibee.api.bean.MetricPlanChargeLine]'
      maxEventId: integer
      metricId: integer
      minEventId: integer
      name: string
      totalChargeAmount: integer
  unibee.api.bean.UserMetricChargeInvoiceItemEntity:
    name: InvoiceMetricCharges
    fields:
      meteredChargeStats: '[unibee.api.bean.UserMetricChargeInvoiceItem]'
      recurringChargeStats: '[unibee.api.bean.UserMetricChargeInvoiceItem]'
  unibee.api.bean.ValidResult:
    name: VatValidation
    fields:
      companyAddress: string
      companyName: string
      countryCode: string
      underMaintenance: boolean?
      valid: boolean
      validateMessage: string
      vatNumber: string
  unibee.api.bean.VatCountryRate:
    name: VatCountryRate
    fields:
      countryCode: string
      countryName: string
      gateway: string
      id: integer as row_id
      isEU: boolean
      mamo: string as memo
      standardTaxPercentage: integer
      vatSupport: boolean
  unibee.api.bean.detail.CreditAccountDetail:
    name: CreditAccountDetail
    fields:
      amount: integer
      createTime: integer
      currency: string
      currencyAmount: integer
      exchangeRate: integer
      id: integer
      totalDecrementAmount: integer
      totalIncrementAmount: integer
      type: integer as kind
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.CreditNoteDetail:
    name: CreditNoteDetail
    fields:
      bizType: integer as business_kind
      countryCode: string
      createFrom: string
      createTime: integer
      currency: string
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountCode: string
      finishTime: integer
      gateway: unibee.api.bean.detail.Gateway
      gatewayId: integer
      id: integer as row_id
      invoiceId: string as id
      invoiceName: string
      lines: '[unibee.api.bean.InvoiceItemSimplify]'
      link: string
      merchantId: integer
      message: string
      metadata: '{any}'
      originAmount: integer
      originalPaymentInvoice: unibee.api.bean.Invoice
      paidTime: integer
      partialCreditPaidAmount: integer
      payment: unibee.api.bean.Payment
      paymentId: string
      periodEnd: integer
      periodStart: integer
      planSnapshot: unibee.api.bean.InvoicePlanSnapshot
      productName: string
      promoCreditDiscountAmount: integer
      promoCreditTransaction: unibee.api.bean.CreditTransaction
      refund: unibee.api.bean.Refund
      refundId: string
      status: integer
      subscription: unibee.api.bean.Subscription
      subscriptionAmount: integer
      subscriptionAmountExcludingTax: integer
      subscriptionId: string
      taxAmount: integer
      taxPercentage: integer
      totalAmount: integer
      totalAmountExcludingTax: integer
      userId: integer
      userSnapshot: unibee.api.bean.UserAccount
      vatNumber: string
  unibee.api.bean.detail.CreditTransactionDetail:
    name: CreditTransactionDetail
    fields:
      accountType: integer
      adminMember: unibee.api.bean.MerchantMember
      bizId: string as business_id
      by: string
      createTime: integer
      creditAccount: unibee.api.bean.CreditAccount
      creditAmountAfter: integer
      creditAmountBefore: integer
      currency: string
      deltaAmount: integer
      deltaCurrencyAmount: integer
      description: string
      exchangeRate: integer
      id: integer as row_id
      invoiceId: string
      merchantId: integer
      name: string
      transactionId: string as id
      transactionType: integer
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.Gateway:
    name: Gateway
    fields:
      IsSetupFinished: boolean
      archive: boolean as archived
      autoChargeEnabled: boolean
      bank: unibee.api.bean.detail.GatewayBank
      companyIssuer: unibee.api.bean.detail.GatewayCompanyIssuer
      countryConfig: '{boolean}'
      createTime: integer
      currency: string
      currencyExchange: '[unibee.api.bean.detail.GatewayCurrencyExchange]'
      currencyExchangeEnabled: boolean
      defaultGatewayPaymentType: unibee.internal.interface.GatewayPaymentType
      description: string
      displayName: string
      gatewayIcons: '[string]'
      gatewayId: integer as id
      gatewayKey: string
      gatewayLogo: string
      gatewayName: string
      gatewayPaymentTypes: '[unibee.internal.interface.GatewayPaymentType]'
      gatewaySecret: string
      gatewayType: integer
      gatewayWebhookIntegrationLink: string
      gatewayWebsiteLink: string
      isDefault: boolean
      metadata: '{any}'
      minimumAmount: integer
      name: string
      privateSecretName: string
      publicKeyName: string
      setupGatewayPaymentTypes: '[unibee.internal.interface.GatewayPaymentType]'
      sort: integer
      subGateway: string
      subGatewayName: string
      webhookEndpointUrl: string
      webhookSecret: string
  unibee.api.bean.detail.GatewayBank:
    name: GatewayBank
    new:
    - accountHolder
    - address
    fields:
      ABARoutingNumber: string?
      CNAPS: string?
      Remarks: string?
      accountHolder: string
      accountNumber: string?
      address: string
      bankName: string?
      bic: string?
      bsbCode: string?
      iban: string?
      swiftCode: string?
  unibee.api.bean.detail.GatewayCompanyIssuer:
    name: InvoiceIssuer
    new: []
    fields:
      issueAddress: string?
      issueCompanyName: string?
      issueLogo: string?
      issueRegNumber: string?
      issueVatNumber: string?
  unibee.api.bean.detail.GatewayCurrencyExchange:
    name: GatewayCurrencyExchange
    new:
    - from_currency
    - to_currency
    - exchange_rate
    fields:
      exchange_rate: number
      from_currency: string
      to_currency: string
  unibee.api.bean.detail.GatewaySort:
    name: GatewaySort
    new:
    - gatewayName
    - sort
    fields:
      gatewayId: integer?
      gatewayName: string
      sort: integer
  unibee.api.bean.detail.InvoiceDetail:
    name: InvoiceDetail
    fields:
      PaymentMethodId: string
      autoCharge: boolean
      billingCycleAnchor: integer
      bizType: integer as business_kind
      countryCode: string
      createFrom: string
      createTime: integer
      cryptoAmount: integer
      cryptoCurrency: string
      currency: string
      dayUtilDue: integer as due_in
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountCode: string
      finishTime: integer
      gateway: unibee.api.bean.detail.Gateway
      gatewayId: integer
      gatewayInvoicePdf: string
      gatewayPaymentId: string
      gatewayPaymentType: string
      gatewayStatus: string
      gatewayUserId: string
      gmtCreate: string as row_create_time
      gmtModify: string as update_time
      id: integer as row_id
      invoiceId: string as id
      invoiceName: string
      isDeleted: integer
      lines: '[unibee.api.bean.InvoiceItemSimplify]'
      link: string
      merchant: unibee.api.bean.Merchant
      merchantId: integer
      message: string
      metadata: '{any}'
      originAmount: integer
      originalPaymentInvoice: unibee.api.bean.Invoice
      paidTime: integer
      partialCreditPaidAmount: integer
      payment: unibee.api.bean.Payment
      paymentId: string
      paymentType: string
      periodEnd: integer
      periodStart: integer
      planSnapshot: unibee.api.bean.InvoicePlanSnapshot
      productName: string
      promoCreditDiscountAmount: integer
      promoCreditTransaction: unibee.api.bean.CreditTransaction
      prorationDate: integer
      refund: unibee.api.bean.Refund
      refundId: string
      sendEmail: string
      sendNote: string
      sendPdf: string as pdf_link
      sendStatus: integer
      status: integer
      subscription: unibee.api.bean.Subscription
      subscriptionAmount: integer
      subscriptionAmountExcludingTax: integer
      subscriptionId: string
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
      taxAmount: integer
      taxPercentage: integer
      totalAmount: integer
      totalAmountExcludingTax: integer
      trialEnd: integer
      uniqueId: string
      userAccount: unibee.api.bean.UserAccount
      userId: integer
      userMetricChargeForInvoice: unibee.api.bean.UserMetricChargeInvoiceItemEntity as metric_charges
      userSnapshot: unibee.api.bean.UserAccount
      vatNumber: string
  unibee.api.bean.detail.MerchantDiscountCodeDetail:
    name: DiscountDetail
    fields:
      advance: boolean
      billingType: integer
      code: string
      createTime: integer
      currency: string
      cycleLimit: integer
      discountAmount: integer
      discountPercentage: integer
      discountType: integer
      endTime: integer
      id: integer
      isDeleted: integer as delete_time
      liveQuantity: integer
      merchantId: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      plans: '[unibee.api.bean.Plan]'
      quantity: integer
      quantityUsed: integer
      startTime: integer
      status: integer
      upgradeLongerOnly: boolean
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
  unibee.api.bean.detail.MerchantEmailHistoryDetail:
    name: SentEmail
    fields:
      attachFile: string
      content: string
      createTime: integer
      email: string
      gatewayName: string
      id: integer as row_id
      merchantId: integer
      response: string
      status: integer
      title: string
  unibee.api.bean.detail.MerchantEmailHistoryStatistics:
    name: EmailStatistics
    fields:
      totalFail: integer as total_failed
      totalSend: integer as total_sent
      totalSuccess: integer
  unibee.api.bean.detail.MerchantMemberDetail:
    name: MemberDetail
    fields:
      MemberGroupPermission: '{unibee.api.bean.MerchantRolePermission} as permissions'
      MemberRoles: '[unibee.api.bean.MerchantRole] as roles'
      createTime: integer
      currentDeviceIdentity: string
      deviceList: '[unibee.api.bean.MerchantMemberDevice]'
      email: string
      firstName: string
      id: integer
      isBlankPasswd: boolean as has_no_password
      isOwner: boolean
      lastName: string
      merchantId: integer
      mobile: string
      oauthAccounts: '[unibee.api.bean.Oauth]'
      status: integer
      totpType: integer
  unibee.api.bean.detail.MerchantMetricEventDetail:
    name: MetricEventDetail
    fields:
      aggregationPropertyData: string as properties
      aggregationPropertyInt: integer
      aggregationPropertyString: string
      chargeInvoice: unibee.api.bean.Invoice
      chargeInvoiceId: string
      chargeStatus: integer as charged
      createTime: integer
      eventCharge: unibee.api.bean.EventMetricCharge
      externalEventId: string
      id: integer
      merchantId: integer
      merchantMetric: unibee.api.bean.MerchantMetric as metric
      metricId: integer
      metricLimit: integer
      subscriptionIds: string as subscription_id
      subscriptionPeriodEnd: integer
      subscriptionPeriodStart: integer
      used: integer
      user: unibee.api.bean.UserAccount
      userId: integer
  unibee.api.bean.detail.MerchantMetricPlanChargeDetail:
    name: MetricPlanCharge
    fields:
      chargeType: integer
      graduatedAmounts: '[unibee.api.bean.MetricPlanChargeGraduatedStep]'
      merchantMetric: unibee.api.bean.MerchantMetric as metric
      metricId: integer
      standardAmount: integer
      standardStartValue: integer
  unibee.api.bean.detail.MerchantMetricPlanLimitDetail:
    name: MetricPlanLimit
    fields:
      createTime: integer
      gmtModify: integer as update_time
      id: integer
      merchantId: integer
      merchantMetric: unibee.api.bean.MerchantMetric as metric
      metricId: integer
      metricLimit: integer
      planId: integer
      quantity: integer?
  unibee.api.bean.detail.MerchantOperationLogDetail:
    name: OperationLog
    fields:
      createTime: integer
      discountCode: string
      id: integer as row_id
      invoiceId: string
      member: unibee.api.bean.detail.MerchantMemberDetail
      memberId: integer
      merchantId: integer
      optAccount: string as actor
      optAccountId: string as actor_id
      optAccountType: integer as actor_kind
      optContent: string as operation
      optTarget: string as target
      planId: integer
      subscriptionId: string
      userId: integer
  unibee.api.bean.detail.MerchantUserDiscountCodeDetail:
    name: DiscountUse
    fields:
      applyAmount: integer
      code: string
      createTime: integer
      currency: string
      id: integer as row_id
      invoiceId: string
      merchantId: integer
      paymentId: string
      plan: unibee.api.bean.Plan
      recurring: integer
      status: integer
      subscriptionId: string
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.MetricLimitQuotaDetail:
    name: QuotaAdjustment
    fields:
      adjustmentTime: integer
      id: integer as row_id
      merchantMemberEmail: string
      merchantMemberId: integer
      previousPeriodLimit: integer
      previousPeriodUsed: integer
      quotaAmount: integer
      quotaType: string
      reason: string
  unibee.api.bean.detail.PaymentDetail:
    name: PaymentDetail
    fields:
      gateway: unibee.api.bean.detail.Gateway
      invoice: unibee.api.bean.detail.InvoiceDetail
      payment: unibee.api.bean.Payment
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.PaymentTimelineDetail:
    name: PaymentTimelineEntry
    fields:
      autoCharge: boolean
      createTime: integer
      currency: string
      externalTransactionId: string
      failureReason: string
      fullRefund: integer
      gatewayId: integer
      id: integer as row_id
      invoiceId: string
      merchantId: integer
      payment: unibee.api.bean.Payment
      paymentId: string
      refund: unibee.api.bean.Refund
      refundId: string
      status: integer
      subscriptionId: string
      timelineType: integer as kind
      totalAmount: integer
      transactionId: string
      userId: integer
  unibee.api.bean.detail.PlanDetail:
    name: PlanDetail
    fields:
      addonIds: '[integer]'
      addons: '[unibee.api.bean.Plan]'
      checkAddressViaGateway: boolean?
      globalUSVATActive: boolean? as global_us_vat_active
      metricMeteredCharge: '[unibee.api.bean.detail.MerchantMetricPlanChargeDetail]'
      metricPlanLimits: '[unibee.api.bean.detail.MerchantMetricPlanLimitDetail]'
      metricRecurringCharge: '[unibee.api.bean.detail.MerchantMetricPlanChargeDetail]'
      onetimeAddonIds: '[integer]'
      onetimeAddons: '[unibee.api.bean.Plan]'
      plan: unibee.api.bean.Plan
      product: unibee.api.bean.Product
      sellOnUSOnly: boolean?
  unibee.api.bean.detail.PlanMetricLimitDetail:
    name: MetricLimit
    fields:
      MerchantId: integer
      MetricId: integer
      PlanLimits: '[unibee.api.bean.detail.MerchantMetricPlanLimitDetail]'
      TotalLimit: integer
      UserId: integer
      aggregationProperty: string
      aggregationType: integer
      code: string
      metricName: string
      quotaAdjustments: '[unibee.api.bean.detail.MetricLimitQuotaDetail]'
      type: integer as kind
  unibee.api.bean.detail.RefundDetail:
    name: RefundDetail
    fields:
      payment: unibee.api.bean.Payment
      refund: unibee.api.bean.Refund
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.SubscriptionDetail:
    name: SubscriptionDetail
    fields:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
      addons: '[unibee.api.bean.PlanAddonDetail]'
      dayLeft: integer as time_left
      discount: unibee.api.bean.MerchantDiscountCode
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      note: string
      plan: unibee.api.bean.Plan
      previousStatus: integer?
      source: string
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail as pending_update
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.SubscriptionOnetimeAddonDetail:
    name: OnetimeAddonPurchaseDetail
    fields:
      addon: unibee.api.bean.Plan
      addonId: integer
      createTime: integer
      id: integer
      invoice: unibee.api.bean.Invoice
      metadata: '{any}'
      payment: unibee.api.bean.Payment
      periodEnd: integer?
      periodStart: integer?
      quantity: integer
      status: integer
      subscriptionId: string
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.SubscriptionPendingUpdateDetail:
    name: PendingUpdate
    fields:
      addonData: string
      addons: '[unibee.api.bean.PlanAddonDetail]'
      amount: integer
      currency: string
      effectImmediate: integer
      effectTime: integer
      gatewayId: integer
      gmtCreate: string as row_create_time
      gmtModify: string as update_time
      invoiceId: string
      link: string
      merchantId: integer
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      metadata: '{any}'
      name: string
      note: string
      paid: integer
      pendingUpdateId: string as id
      plan: unibee.api.bean.Plan
      planId: integer
      prorationAmount: integer
      quantity: integer
      status: integer
      subscriptionId: string
      updateAddonData: string
      updateAddons: '[unibee.api.bean.PlanAddonDetail]'
      updateAmount: integer
      updateCurrency: string
      updatePlan: unibee.api.bean.Plan
      updatePlanId: integer
      updateQuantity: integer
      userId: integer
  unibee.api.bean.detail.SubscriptionPendingUpdateEvent:
    name: PendingUpdateEvent
    fields:
      addonData: string
      addons: '[unibee.api.bean.PlanAddonDetail]'
      amount: integer
      currency: string
      effectImmediate: integer
      effectTime: integer
      gatewayId: integer
      gmtCreate: string as row_create_time
      gmtModify: string as update_time
      invoice: unibee.api.bean.Invoice
      link: string
      merchantId: integer
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      metadata: '{any}'
      name: string
      note: string
      paid: integer
      pendingUpdateId: string as id
      plan: unibee.api.bean.Plan
      planId: integer
      prorationAmount: integer
      quantity: integer
      status: integer
      subscription: unibee.api.bean.Subscription
      updateAddonData: string
      updateAddons: '[unibee.api.bean.PlanAddonDetail]'
      updateAmount: integer
      updateCurrency: string
      updatePlan: unibee.api.bean.Plan
      updatePlanId: integer
      updateQuantity: integer
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.SubscriptionTimeLineDetail:
    name: SubscriptionTimelineEntry
    fields:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      createTime: integer
      currency: string
      gatewayId: integer
      invoiceId: string
      merchantId: integer
      paymentId: string
      periodEnd: integer
      periodEndTime: string
      periodStart: integer
      periodStartTime: string
      plan: unibee.api.bean.Plan
      planId: integer
      quantity: integer
      status: integer
      subscriptionId: string
      uniqueId: string
      userId: integer
  unibee.api.bean.detail.UserAccountDetail:
    name: UserDetail
    fields:
      address: string
      avatarUrl: string
      billingType: integer
      birthday: string
      city: string
      companyName: string
      countryCode: string
      countryName: string
      createTime: integer
      creditAccounts: '[unibee.api.bean.CreditAccount]'
      custom: string
      email: string
      externalUserId: string
      facebook: string
      firstName: string
      gateway: unibee.api.bean.detail.Gateway
      gatewayId: integer
      gatewayPaymentType: string
      gender: string
      id: integer
      isRisk: integer
      isSpecial: integer
      language: string
      lastLoginAt: integer
      lastName: string
      linkedIn: string as linkedin
      merchantId: integer
      metadata: '{any}'
      mobile: string
      otherSocialInfo: string
      paymentMethod: string as payment_method_id
      phone: string
      planId: integer
      profession: string
      promoCreditAccounts: '[unibee.api.bean.CreditAccount]'
      recurringAmount: integer
      registrationNumber: string
      school: string
      state: string
      status: integer
      subscriptionId: string
      subscriptionName: string
      subscriptionStatus: integer
      taxPercentage: integer
      telegram: string
      tikTok: string as tiktok
      timeZone: string
      type: integer as kind
      userName: string
      vATNumber: string as vat_number
      version: integer
      weChat: string as wechat
      whatsAPP: string as whatsapp
      zipCode: string
  unibee.api.bean.detail.UserAdminNoteDetail:
    name: UserNote
    fields:
      createTime: integer
      id: integer as row_id
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail as member
      merchantMemberId: integer
      note: string
      userAccount: unibee.api.bean.UserAccount
      userId: integer
  unibee.api.bean.detail.UserHistoryMetric:
    name: UsageHistory
    fields:
      invoiceId: string
      limitStats: '[unibee.api.bean.detail.UserHistoryMetricLimitStat]'
  unibee.api.bean.detail.UserHistoryMetricLimitStat:
    name: PastLimitUsage
    fields:
      maxEventId: integer
      metricLimit: unibee.api.bean.detail.PlanMetricLimitDetail
      minEventId: integer
      totalLimit: integer
      usedValue: integer
  unibee.api.bean.detail.UserMerchantMetricChargeStat:
    name: ChargedUsage
    fields:
      CurrentUsedValue: integer
      chargePricing: unibee.api.bean.PlanMetricMeteredChargeParam
      graduatedStep: unibee.api.bean.MetricPlanChargeGraduatedStep
      lines: '[unibee.api.bean.MetricPlanChargeLine]'
      maxEventId: integer
      merchantMetric: unibee.api.bean.MerchantMetric as metric
      metricId: integer
      minEventId: integer
      totalChargeAmount: integer
  unibee.api.bean.detail.UserMerchantMetricLimitStat:
    name: LimitUsage
    fields:
      CurrentUsedValue: integer
      maxEventId: integer?
      metricLimit: unibee.api.bean.detail.PlanMetricLimitDetail
      minEventId: integer?
  unibee.api.bean.detail.UserMetric:
    name: UserMetrics
    fields:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      description: string
      isPaid: boolean
      limitStats: '[unibee.api.bean.detail.UserMerchantMetricLimitStat]'
      meteredChargeStats: '[unibee.api.bean.detail.UserMerchantMetricChargeStat]'
      onetimeAddons: '[unibee.api.bean.detail.UserOnetimeAddonDetail]'
      plan: unibee.api.bean.Plan
      product: unibee.api.bean.Product
      recurringChargeStats: '[unibee.api.bean.detail.UserMerchantMetricChargeStat]'
      subscription: unibee.api.bean.Subscription
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.UserOnetimeAddonDetail:
    name: UserOnetimeAddon
    fields:
      addon: unibee.api.bean.Plan
      addonId: integer
      createTime: integer
      periodEnd: integer
      periodStart: integer
      quantity: integer
  unibee.api.merchant.auth.GitHubUserInfo:
    name: GithubUser
    fields:
      avatarUrl: string
      bio: string
      company: string
      email: string
      id: integer
      location: string
      login: string
      name: string
  unibee.api.merchant.auth.GoogleUserInfo:
    name: GoogleUser
    fields:
      email: string
      familyName: string
      givenName: string
      id: string
      locale: string
      name: string
      picture: string
      verifiedEmail: boolean
  unibee.api.merchant.invoice.HistoryInvoiceImportLineItem:
    name: ImportedInvoiceLine
    new:
    - name
    - amount
    fields:
      amount: integer
      description: string?
      discountAmount: integer?
      name: string
      quantity: integer?
      taxAmount: integer?
  unibee.api.merchant.invoice.NewInvoiceItemParam:
    name: NewInvoiceLine
    new:
    - name
    - description
    - unitAmountExcludingTax
    - quantity
    fields:
      description: string
      name: string
      planId: integer?
      quantity: integer
      unitAmountExcludingTax: integer
  unibee.api.merchant.payment.Item:
    name: NewPaymentItem
    new:
    - description
    - amount
    fields:
      amount: integer
      amountExcludingTax: integer?
      currency: string?
      description: string
      name: string?
      quantity: integer?
      tax: integer?
      taxPercentage: integer?
      unitAmountExcludingTax: integer?
  unibee.api.merchant.search.PrecisionMatchObject:
    name: ExactMatch
    fields:
      data: '{any}'
      id: string
      type: string as kind
  unibee.api.merchant.subscription.AdminNoteRo:
    name: SubscriptionNote
    fields:
      createTime: integer
      email: string
      firstName: string
      id: integer as row_id
      lastName: string
      mobile: string
      note: string
      subscriptionId: string
      userName: string
  unibee.internal.interface.GatewayPaymentType:
    name: GatewayPaymentType
    fields:
      autoCharge: boolean
      category: string
      countryName: string
      name: string
      paymentType: string
      supportCurrencies: '[string] as supported_currencies'
  unibee.internal.logic.middleware.license.License:
    name: License
    fields:
      isPaid: boolean
      license: string
      ownerEmail: string
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      version: unibee.internal.logic.middleware.license.MerchantVersion
  unibee.internal.logic.middleware.license.MerchantVersion:
    name: LicenseVersion
    fields:
      endTime: integer
      expired: boolean
      isPaid: boolean
      name: string
      plan: unibee.internal.logic.middleware.license.Plan
      startTime: integer
  unibee.internal.logic.middleware.license.Plan:
    name: LicensePlan
    fields:
      amount: integer
      bindingAddonIds: string
      bindingOnetimeAddonIds: string
      cancelAtTrialEnd: integer
      createTime: integer
      currency: string
      description: string
      externalPlanId: string
      extraMetricData: string
      gasPayer: string
      homeUrl: string
      id: integer
      imageUrl: string
      intervalCount: integer
      intervalUnit: string
      merchantId: integer
      metadata: '{any}'
      planName: string
      productId: integer
      publishStatus: integer
      status: integer
      taxPercentage: integer
      trialAmount: integer
      trialDemand: string
      trialDurationTime: integer as trial_duration
      type: integer as kind
