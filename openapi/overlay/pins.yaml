# Written by `cargo xtask regen`. It holds the choices that the other files here leave open.
format: 1
routes:
  /merchant/amount_multi_currencies_exchange:
    returns: field multiCurrencyConfigs
    request:
      amount: integer
      currency: string
    reply:
      multiCurrencyConfigs: '[unibee.api.bean.PlanMultiCurrency]'
  /merchant/auth/session_login:
    returns: whole
    request:
      session: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      return_url: string
      token: string
  /merchant/auth/sso/clear_totp:
    returns: nothing
    request:
      email: string
      totpResumeCode: string
  /merchant/auth/sso/login:
    returns: whole
    request:
      email: string
      password: string
      provider: string
      providerId: string
      totpCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/loginOTP:
    returns: nothing
    request:
      email: string
  /merchant/auth/sso/loginOTPVerify:
    request:
      email: string
      verificationCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/oauth/github:
    returns: whole
    request:
      githubCode: string
    reply:
      sign: string
      userInfo: unibee.api.merchant.auth.GitHubUserInfo
  /merchant/auth/sso/oauth/google:
    returns: whole
    request:
      googleCode: string
      redirectUri: string
    reply:
      sign: string
      userInfo: unibee.api.merchant.auth.GoogleUserInfo
  /merchant/auth/sso/oauth/login:
    request:
      email: string
      totpCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/oauth/members:
    returns: field merchantMembers
    reply:
      merchantMembers: '[unibee.api.bean.detail.MerchantMemberDetail]'
  /merchant/auth/sso/oauth/register:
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
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/oauth/setup:
    request:
      email: string
      newPassword: string
      setupToken: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/passwordForgetOTP:
    returns: nothing
    request:
      email: string
  /merchant/auth/sso/passwordForgetOTPVerify:
    returns: nothing
    request:
      email: string
      newPassword: string
      verificationCode: string
  /merchant/auth/sso/passwordForgetTotpVerify:
    returns: nothing
    request:
      email: string
      newPassword: string
      totpCode: string
  /merchant/auth/sso/passwordSetup:
    request:
      email: string
      newPassword: string
      setupToken: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/register:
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
    request:
      email: string
      verificationCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/auth/sso/register_email_check:
    returns: field valid
    request:
      email: string
    reply:
      valid: boolean
  /merchant/auth/sso/register_without_verification:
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
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      token: string
  /merchant/checkout/archive:
    returns: nothing
    request:
      checkoutId: integer
  /merchant/checkout/detail:
    returns: field merchantCheckout
    request:
      checkoutId: integer
    reply:
      merchantCheckout: unibee.api.bean.MerchantCheckout
  /merchant/checkout/edit_checkout:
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
    returns: field link
    request:
      checkoutId: integer
      planId: integer
    reply:
      link: string
  /merchant/checkout/list:
    returns: field merchantCheckouts
    request:
      SearchKey: string
    reply:
      merchantCheckouts: '[unibee.api.bean.MerchantCheckout]'
  /merchant/checkout/new_checkout:
    returns: field merchantCheckout
    request:
      data: '{any}'
      description: string
      name: string
      stagingData: '{any}'
    reply:
      merchantCheckout: unibee.api.bean.MerchantCheckout
  /merchant/country_config_list:
    returns: field configs
    reply:
      configs: '[unibee.api.bean.MerchantCountryConfig]'
  /merchant/credit/config_list:
    returns: field creditConfigs
    request:
      currency: string
      types: '[integer]'
    reply:
      creditConfigs: '[unibee.api.bean.CreditConfig]'
  /merchant/credit/credit_account_list:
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
    request:
      id: integer
    reply:
      creditAccount: unibee.api.bean.detail.CreditAccountDetail
      creditTransactions: '[unibee.api.bean.CreditTransaction]'
  /merchant/credit/edit_config:
    returns: field creditConfig
    request:
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      logo: string
      logoUrl: string
      metaData: '{any}'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
      type: integer
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/edit_credit_account:
    returns: field UserCreditAccount
    request:
      id: integer
      payoutEnable: integer
      rechargeEnable: integer
    reply:
      UserCreditAccount: unibee.api.bean.CreditAccount
  /merchant/credit/edit_promo_config:
    returns: field creditConfig
    request:
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      logo: string
      logoUrl: string
      metaData: '{any}'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/get_promo_config:
    request:
      currency: string
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/get_promo_config_statistics:
    returns: field creditConfigStatistics
    request:
      currency: string
    reply:
      creditConfigStatistics: unibee.api.bean.CreditConfigStatistics
  /merchant/credit/new_config:
    returns: field creditConfig
    request:
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      logo: string
      logoUrl: string
      metaData: '{any}'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
      type: integer
    reply:
      creditConfig: unibee.api.bean.CreditConfig
  /merchant/credit/new_credit_recharge:
    returns: whole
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
    request:
      amount: integer
      currency: string
      description: string
      idempotencyKey: string
      name: string
      userId: integer
    reply:
      UserPromoCreditAccount: unibee.api.bean.CreditAccount
      creditTransaction: unibee.api.bean.CreditTransaction
  /merchant/credit/promo_credit_increment:
    returns: whole
    request:
      amount: integer
      currency: string
      description: string
      idempotencyKey: string
      name: string
      userId: integer
    reply:
      UserPromoCreditAccount: unibee.api.bean.CreditAccount
      creditTransaction: unibee.api.bean.CreditTransaction
  /merchant/credit/promo_credit_refund_from_invoice:
    returns: nothing
    request:
      invoiceId: string
  /merchant/discount/activate:
    returns: nothing
    request:
      id: integer
  /merchant/discount/batch/children/detail:
    returns: field child
    request:
      id: integer
    reply:
      child: unibee.api.bean.MerchantBatchDiscountCode
  /merchant/discount/batch/children/generate:
    returns: whole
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
    returns: field template
    request:
      id: integer
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/batch/template/edit:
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
      id: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      subscriptionLimit: integer
      upgradeLongPlanOnly: boolean
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/batch/template/list:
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
      upgradeLongPlanOnly: boolean
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/batch/template/quantity_increment:
    returns: field template
    request:
      amount: integer
      id: integer
    reply:
      template: unibee.api.bean.MerchantBatchDiscountCodeTemplate
  /merchant/discount/deactivate:
    returns: nothing
    request:
      id: integer
  /merchant/discount/decrease_quantity:
    returns: field discountCode
    request:
      amount: integer
      id: integer
    reply:
      discountCode: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/delete:
    returns: nothing
    request:
      id: integer
  /merchant/discount/detail:
    returns: field discount
    request:
      id: integer
    reply:
      discount: unibee.api.bean.detail.MerchantDiscountCodeDetail
  /merchant/discount/edit:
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
      id: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      upgradeLongPlanOnly: boolean
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      discount: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/list:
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
      upgradeLongPlanOnly: boolean
      upgradeOnly: boolean
      userLimit: integer
      userScope: integer
    reply:
      discount: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/plan_apply_preview:
    returns: whole
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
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
      discountCode: unibee.api.bean.MerchantDiscountCode
      failureReason: string
      valid: boolean
  /merchant/discount/quantity_increment:
    returns: field discountCode
    request:
      amount: integer
      id: integer
    reply:
      discountCode: unibee.api.bean.MerchantDiscountCode
  /merchant/discount/user_discount_list:
    request:
      childCode: string
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      email: string
      id: integer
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
    returns: nothing
    request:
      countryCode: string
      name: string
      vatEnable: boolean
  /merchant/edit_totp_config:
    returns: nothing
    request:
      activate: boolean
  /merchant/email/custom_localization_template_sync:
    returns: nothing
    request:
      templateData: '[unibee.api.bean.MerchantLocalizationEmailTemplate]'
      versionEnable: boolean
  /merchant/email/email_sender_setup:
    returns: nothing
    request:
      address: string
      name: string
  /merchant/email/gateway_set_default:
    returns: nothing
    request:
      gatewayName: string
  /merchant/email/gateway_setup:
    returns: field data
    request:
      IsDefault: boolean
      data: string
      gatewayName: string
    reply:
      data: string
  /merchant/email/gateway_setup_v2:
    returns: nothing
    request:
      IsDefault: boolean
      apiCredential: unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate
      gatewayName: string
  /merchant/email/history_list:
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
    returns: nothing
    request:
      attachInvoiceId: string
      templateName: string
      userId: integer
      variables: '{any}'
  /merchant/email/template_activate_localization_version:
    returns: nothing
    request:
      templateName: string
      versionId: string
  /merchant/email/template_add_localization_version:
    returns: field localizationVersion
    request:
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      templateName: string
      versionName: string
    reply:
      localizationVersion: unibee.api.bean.MerchantLocalizationVersion
  /merchant/email/template_delete_localization_version:
    returns: nothing
    request:
      templateName: string
      versionId: string
  /merchant/email/template_edit_localization_version:
    returns: field localizationVersion
    request:
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      templateName: string
      versionId: string
      versionName: string
    reply:
      localizationVersion: unibee.api.bean.MerchantLocalizationVersion
  /merchant/email/template_list:
    full: true
    reply:
      emailTemplateList: '[unibee.api.bean.MerchantEmailTemplate]'
      total: integer
  /merchant/email/template_test_localization_version:
    returns: nothing
    request:
      email: string
      language: string
      templateName: string
      versionId: string
  /merchant/gateway/archive:
    returns: field gateway
    request:
      gatewayId: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/detail:
    returns: field gateway
    request:
      gatewayId: integer
      gatewayName: string
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/edit:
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
    returns: nothing
    request:
      countryConfig: '{boolean}'
      gatewayId: integer
  /merchant/gateway/edit_sort:
    returns: field gateways
    request:
      gatewaySorts: '[unibee.api.bean.detail.GatewaySort]'
    reply:
      gateways: '[unibee.api.bean.detail.Gateway]'
  /merchant/gateway/list:
    returns: field gateways
    request:
      archive: boolean
    reply:
      gateways: '[unibee.api.bean.detail.Gateway]'
  /merchant/gateway/restore:
    returns: field gateway
    request:
      gatewayId: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/set_default:
    returns: field gateway
    request:
      gatewayId: integer
    reply:
      gateway: unibee.api.bean.detail.Gateway
  /merchant/gateway/setup:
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
    returns: field data
    request:
      exchangeRateApiKey: string
    reply:
      data: string
  /merchant/gateway/setup_list:
    returns: field gateways
    reply:
      gateways: '[unibee.api.bean.detail.Gateway]'
  /merchant/gateway/setup_webhook:
    returns: field gatewayWebhookUrl
    request:
      gatewayId: integer
      webhookSecret: string
    reply:
      gatewayWebhookUrl: string
  /merchant/gateway/wire_transfer_edit:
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
    returns: whole
    reply:
      Currency: '[unibee.api.bean.Currency]'
      MemberRoles: '[unibee.api.bean.MerchantRole]'
      TimeZone: '[string]'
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
      globalTOPTEnabled: boolean
      globalUSVATConfig: unibee.api.bean.USVATGlobalConfig
      isOwner: boolean
      isProd: boolean
      merchant: unibee.api.bean.Merchant
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      multiCurrencyConfigs: '[unibee.api.bean.MerchantMultiCurrencyConfig]'
      openApiHost: string
      openApiKey: string
      quickBooksCompanyName: string
      quickBooksLastSyncError: string
      quickBooksLastSynchronized: string
      segmentServerSideKey: string
      segmentUserPortalKey: string
      sendGridKey: string
      taxJarApiKeys: unibee.api.bean.USVATGatewayConnectionAPIKeys
      vatSenseKey: string
  /merchant/get_exchange_rate:
    returns: whole
    request:
      fromCurrency: string
      toCurrency: string
    reply:
      exchangeRate: number
      fromCurrency: string
      toCurrency: string
  /merchant/get_license:
    returns: whole
    reply:
      APIRateLimit: integer
      currentMemberCount: integer
      license: unibee.internal.logic.middleware.license.License
      memberLimit: integer
      merchant: unibee.api.bean.Merchant
  /merchant/get_license_update_url:
    returns: field url
    request:
      cancelUrl: string
      planId: integer
      returnUrl: string
    reply:
      url: string
  /merchant/integration/quickbooks/disconnection:
    returns: nothing
  /merchant/integration/quickbooks/get_authorization_url:
    returns: field authorizationUrl
    request:
      returnUrl: string
    reply:
      authorizationUrl: string
  /merchant/invoice/cancel:
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/clearPayment:
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/create_mark_refund:
    returns: field refund
    request:
      invoiceId: string
      reason: string
      refundAmount: integer
      refundNo: string
    reply:
      refund: unibee.api.bean.Refund
  /merchant/invoice/credit_note/list:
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
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/detail:
    returns: whole
    request:
      invoiceId: string
    reply:
      creditNotes: '[unibee.api.bean.detail.InvoiceDetail]'
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/edit:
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
    returns: whole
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
    returns: whole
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
    returns: whole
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
    returns: field invoice
    request:
      daysUtilDue: integer
      invoiceId: string
    reply:
      invoice: unibee.api.bean.Invoice
  /merchant/invoice/history_invoice_import:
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
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/list:
    request:
      amountEnd: integer
      amountStart: integer
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      currency: string
      deleteInclude: boolean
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
      type: integer
      userId: integer
    reply:
      invoices: '[unibee.api.bean.detail.InvoiceDetail]'
      total: integer
  /merchant/invoice/mark_refund:
    returns: field refund
    request:
      invoiceId: string
      reason: string
      refundAmount: integer
      refundNo: string
    reply:
      refund: unibee.api.bean.Refund
  /merchant/invoice/mark_refund_success:
    returns: nothing
    request:
      invoiceId: string
      reason: string
  /merchant/invoice/mark_wire_transfer_success:
    returns: nothing
    request:
      invoiceId: string
      reason: string
      transferNumber: string
  /merchant/invoice/new:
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
    returns: nothing
    request:
      invoiceId: string
      sendUserEmail: boolean
  /merchant/invoice/pdf_update:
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
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/refund:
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
    returns: nothing
    request:
      invoiceId: string
  /merchant/invoice/split_payments:
    returns: whole
    request:
      invoiceId: string
    reply:
      paidAmount: integer
      payments: '[unibee.api.bean.SplitPaymentInfo]'
      remainingAmount: integer
      totalAmount: integer
  /merchant/invoice/sync_paid_invoice_billing_details:
    returns: field invoice
    request:
      invoiceId: string
      reason: string
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/invoice/sync_user_snapshot:
    returns: field invoice
    request:
      invoiceId: string
    reply:
      invoice: unibee.api.bean.detail.InvoiceDetail
  /merchant/member/clear_member_totp:
    returns: nothing
    request:
      memberId: integer
      totpCode: string
  /merchant/member/clear_oauth:
    returns: nothing
    request:
      provider: string
  /merchant/member/confirm_totp_key:
    returns: nothing
    request:
      totpCode: string
      totpKey: string
      totpType: integer
  /merchant/member/delete_totp_device:
    returns: field deviceList
    request:
      deviceIdentity: string
      memberId: integer
    reply:
      deviceList: '[unibee.api.bean.MerchantMemberDevice]'
  /merchant/member/get_totp_key:
    returns: whole
    request:
      totpType: integer
    reply:
      totpKey: string
      totpResumeCode: string
      totpType: integer
      totpUrl: string
  /merchant/member/list:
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
    returns: nothing
  /merchant/member/new_member:
    returns: nothing
    request:
      email: string
      firstName: string
      lastName: string
      returnUrl: string
      roleIds: '[integer]'
  /merchant/member/operation_log_list:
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
    returns: nothing
    request:
      newPassword: string
      oldPassword: string
  /merchant/member/profile:
    returns: field merchantMember
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
  /merchant/member/reset_totp:
    request:
      totpCode: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
  /merchant/member/resume_member:
    returns: nothing
    request:
      memberId: integer
  /merchant/member/suspend_member:
    returns: nothing
    request:
      memberId: integer
  /merchant/member/update:
    returns: field merchantMember
    request:
      firstName: string
      lastName: string
      metadata: '{any}'
      mobile: string
    reply:
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
  /merchant/member/update_member_role:
    returns: nothing
    request:
      memberId: integer
      roleIds: '[integer]'
  /merchant/member/update_oauth:
    returns: nothing
  /merchant/metric/carryover/reprocess:
    returns: whole
    request:
      previousInvoiceId: string
    reply:
      message: string
      success: boolean
  /merchant/metric/delete:
    full: true
    request:
      metricId: integer
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric
  /merchant/metric/detail:
    request:
      metricId: integer
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric
  /merchant/metric/edit:
    returns: field merchantMetric
    request:
      carryoverProrationEnabled: boolean
      metaData: '{any}'
      metricDescription: string
      metricId: integer
      metricName: string
      prorationRefundEnabled: boolean
      type: integer
      unit: string
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric
  /merchant/metric/event/current_value:
    returns: whole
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
    returns: nothing
    request:
      email: string
      externalEventId: string
      externalUserId: string
      metricCode: string
      userId: integer
  /merchant/metric/event/new:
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
    returns: field success
    request:
      amount: integer
      metricCode: string
      productId: integer
      reason: string
      subscriptionId: string
      userId: integer
    reply:
      success: boolean
  /merchant/metric/list:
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
    returns: field merchantMetric
    request:
      aggregationProperty: string
      aggregationType: integer
      carryoverProrationEnabled: boolean
      code: string
      metaData: '{any}'
      metricDescription: string
      metricName: string
      prorationRefundEnabled: boolean
      type: integer
      unit: string
    reply:
      merchantMetric: unibee.api.bean.MerchantMetric
  /merchant/metric/plan/limit/delete:
    full: true
    request:
      metricPlanLimitId: integer
    reply:
      merchantMetricPlanLimit: unibee.api.bean.detail.MerchantMetricPlanLimitDetail
  /merchant/metric/plan/limit/edit:
    returns: field merchantMetricPlanLimit
    request:
      metricLimit: integer
      metricPlanLimitId: integer
    reply:
      merchantMetricPlanLimit: unibee.api.bean.detail.MerchantMetricPlanLimitDetail
  /merchant/metric/plan/limit/new:
    returns: field merchantMetricPlanLimit
    request:
      metricId: integer
      metricLimit: integer
      planId: integer
    reply:
      merchantMetricPlanLimit: unibee.api.bean.detail.MerchantMetricPlanLimitDetail
  /merchant/metric/user/history/invoices_metric_queryable:
    request:
      count: integer
      page: integer
      subscriptionId: string
      userId: integer
    reply:
      invoices: '[unibee.api.bean.detail.InvoiceDetail]'
      total: integer
  /merchant/metric/user/history/metric_by_invoice:
    returns: whole
    request:
      invoiceId: string
    reply:
      isLatestPaidInvoice: boolean
      userHistoryMetric: unibee.api.bean.detail.UserHistoryMetric
  /merchant/metric/user/history/metric_by_subscription:
    returns: field userHistoryMetric
    request:
      subscriptionId: string
    reply:
      userHistoryMetric: unibee.api.bean.detail.UserHistoryMetric
  /merchant/metric/user/metric:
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
    returns: field userMetric
    request:
      reloadCache: boolean
      subscriptionId: string
    reply:
      userMetric: unibee.api.bean.detail.UserMetric
  /merchant/new_apikey:
    returns: field apiKey
    reply:
      apiKey: string
  /merchant/overview_statistics:
    returns: whole
    reply:
      activePlansCount: integer
      paymentSuccessRate: number
      successfulPaymentsCount: integer
      totalCustomersCount: integer
  /merchant/payment/cancel:
    returns: nothing
    request:
      paymentId: string
  /merchant/payment/capture:
    returns: nothing
    request:
      externalCaptureId: string
      paymentId: string
  /merchant/payment/detail:
    returns: field paymentDetail
    request:
      paymentId: string
    reply:
      paymentDetail: unibee.api.bean.detail.PaymentDetail
  /merchant/payment/external_gateway_payment/mark_failed:
    returns: whole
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
    returns: whole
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
    returns: whole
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
    returns: whole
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
    returns: nothing
    request:
      gatewayId: integer
      paymentMethodId: string
      userId: integer
  /merchant/payment/method_get:
    request:
      gatewayId: integer
      paymentMethodId: string
      userId: integer
    reply:
      method: unibee.api.bean.PaymentMethod
  /merchant/payment/method_list:
    returns: field methodList
    request:
      gatewayId: integer
      paymentId: string
      userId: integer
    reply:
      methodList: '[unibee.api.bean.PaymentMethod]'
  /merchant/payment/method_new:
    returns: whole
    request:
      currency: string
      gatewayId: integer
      metadata: '{any}'
      redirectUrl: string
      subscriptionId: string
      type: string
      userId: integer
    reply:
      method: unibee.api.bean.PaymentMethod
      url: string
  /merchant/payment/new:
    returns: whole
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
    returns: nothing
    request:
      refundId: string
  /merchant/payment/refund/detail:
    returns: field refundDetail
    request:
      refundId: string
    reply:
      refundDetail: unibee.api.bean.detail.RefundDetail
  /merchant/payment/refund/list:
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
    returns: whole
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
      timelineTypes: '[integer]'
      userId: integer
    reply:
      paymentTimeLines: '[unibee.api.bean.detail.PaymentTimelineDetail]'
      total: integer
  /merchant/plan/activate:
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/plan/active_price_change/confirm:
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
    returns: whole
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
    returns: field plan
    request:
      action: integer
      addonIds: '[integer]'
      onetimeAddonIds: '[integer]'
      planId: integer
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/archive:
    returns: nothing
    request:
      externalPlanId: string
      hardArchive: boolean
      planId: integer
  /merchant/plan/copy:
    returns: field plan
    request:
      externalPlanId: string
      planId: integer
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/delete:
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/plan/detail:
    returns: field plan
    request:
      externalPlanId: string
      planId: integer
    reply:
      plan: unibee.api.bean.detail.PlanDetail
  /merchant/plan/edit:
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
      trialDurationTime: integer
      usVATConfig: unibee.api.bean.USVATConfig
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/list:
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
      type: '[integer]'
    reply:
      plans: '[unibee.api.bean.detail.PlanDetail]'
      total: integer
  /merchant/plan/metric_limit_override:
    returns: whole
    request:
      metadataOverride: '{any}'
      metricLimit: '[unibee.api.bean.PlanMetricLimitOverrideParam]'
      planId: integer
    reply:
      metadataOverrideSuccess: boolean
      metricLimitOverrideSuccess: boolean
  /merchant/plan/new:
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
      trialDurationTime: integer
      type: integer
      usVATConfig: unibee.api.bean.USVATConfig
    reply:
      plan: unibee.api.bean.Plan
  /merchant/plan/publish:
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/plan/unpublished:
    returns: nothing
    request:
      externalPlanId: string
      planId: integer
  /merchant/product/activate:
    returns: nothing
    request:
      productId: integer
  /merchant/product/copy:
    returns: field product
    request:
      productId: integer
    reply:
      product: unibee.api.bean.Product
  /merchant/product/delete:
    returns: nothing
    request:
      productId: integer
  /merchant/product/detail:
    returns: field product
    request:
      productId: integer
    reply:
      product: unibee.api.bean.Product
  /merchant/product/edit:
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
    returns: nothing
    request:
      productId: integer
  /merchant/product/list:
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
    returns: nothing
    request:
      id: integer
  /merchant/role/edit:
    returns: nothing
    request:
      id: integer
      permissions: '[unibee.api.bean.MerchantRolePermission]'
      role: string
  /merchant/role/list:
    full: true
    reply:
      merchantRoles: '[unibee.api.bean.MerchantRole]'
      total: integer
  /merchant/role/new:
    returns: nothing
    request:
      permissions: '[unibee.api.bean.MerchantRolePermission]'
      role: string
  /merchant/search/key_search:
    returns: whole
    request:
      searchKey: string
    reply:
      matchInvoice: '[unibee.api.bean.Invoice]'
      matchUserAccounts: '[unibee.api.bean.detail.UserAccountDetail]'
      precisionMatchObject: unibee.api.merchant.search.PrecisionMatchObject
  /merchant/session/customer_portal_url:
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
    returns: whole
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
    returns: field multiCurrencyConfigs
    request:
      multiCurrencyConfigs: '[unibee.api.bean.MerchantMultiCurrencyConfig]'
    reply:
      multiCurrencyConfigs: '[unibee.api.bean.MerchantMultiCurrencyConfig]'
  /merchant/subscription/active_subscription_import:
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
    returns: nothing
    request:
      expireTime: integer
      subscriptionId: string
  /merchant/subscription/add_new_trial_start:
    returns: nothing
    request:
      appendTrialEndHour: integer
      subscriptionId: string
  /merchant/subscription/admin_note_list:
    request:
      count: integer
      page: integer
      subscriptionId: string
    reply:
      noteLists: '[unibee.api.merchant.subscription.AdminNoteRo]'
  /merchant/subscription/apply_subscription_next_invoice:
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
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
  /merchant/subscription/cancel:
    returns: nothing
    request:
      invoiceNow: boolean
      productId: integer
      prorate: boolean
      reason: string
      subscriptionId: string
      userId: integer
  /merchant/subscription/cancel_at_period_end:
    returns: nothing
    request:
      productId: integer
      subscriptionId: string
      userId: integer
  /merchant/subscription/cancel_last_cancel_at_period_end:
    returns: nothing
    request:
      productId: integer
      subscriptionId: string
      userId: integer
  /merchant/subscription/change_currency:
    returns: nothing
    request:
      currency: string
      subscriptionId: string
  /merchant/subscription/change_due_day:
    returns: nothing
    request:
      dueDay: integer
      subscriptionId: string
  /merchant/subscription/change_gateway:
    returns: nothing
    request:
      gatewayId: integer
      paymentMethodId: string
      subscriptionId: string
  /merchant/subscription/config:
    returns: field config
    reply:
      config: unibee.api.bean.SubscriptionConfig
  /merchant/subscription/config/update:
    returns: field config
    request:
      downgradeEffectImmediately: boolean
      downgradeNonImmediatelyEffectBeforePeriodEnd: integer
      gatewayVATRule: '[unibee.api.bean.MerchantVatRule]'
      incompleteExpireTime: integer
      invoiceEmail: boolean
      showZeroInvoice: boolean
      tryAutomaticPaymentBeforePeriodEnd: integer
      upgradeProration: boolean
    reply:
      config: unibee.api.bean.SubscriptionConfig
  /merchant/subscription/create_preview:
    returns: whole
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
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
      user: unibee.api.bean.NewUser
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
    returns: whole
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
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
      user: unibee.api.bean.NewUser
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
    request:
      subscriptionId: string
    reply:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
      addons: '[unibee.api.bean.PlanAddonDetail] as addons_field'
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      user: unibee.api.bean.UserAccount
  /merchant/subscription/history_subscription_import:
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
    returns: nothing
    request:
      metadata: '{any}'
      subscriptionId: string
  /merchant/subscription/new_admin_note:
    returns: nothing
    request:
      note: string
      subscriptionId: string
  /merchant/subscription/new_onetime_addon_payment:
    returns: whole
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
      subscriptionOnetimeAddon: unibee.api.bean.SubscriptionOnetimeAddon
  /merchant/subscription/new_onetime_addon_preview:
    returns: whole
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
    returns: whole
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
    request:
      subscriptionPendingUpdateId: string
    reply:
      SubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
  /merchant/subscription/pending_update_list:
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
    returns: whole
    request:
      externalUserId: string
      productId: integer
      subscriptionId: string
      userId: integer
    reply:
      invoice: unibee.api.bean.Invoice
      subscription: unibee.api.bean.Subscription
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
  /merchant/subscription/renew:
    returns: whole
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
    returns: whole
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
    request:
      count: integer
      page: integer
      sortField: string
      sortType: string
      userId: integer
    reply:
      subscriptionTimeLines: '[unibee.api.bean.detail.SubscriptionTimeLineDetail]'
      total: integer
  /merchant/subscription/update_preview:
    returns: whole
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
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
    returns: whole
    request:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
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
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
  /merchant/subscription/user_pending_crypto_subscription_detail:
    request:
      externalUserId: string
      productId: integer
      userId: integer
    reply:
      subscription: unibee.api.bean.detail.SubscriptionDetail
  /merchant/subscription/user_subscription_detail:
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
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      user: unibee.api.bean.UserAccount
  /merchant/track/setup_segment:
    returns: nothing
    request:
      serverSideSecret: string
      userPortalSecret: string
  /merchant/update:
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
    returns: nothing
    request:
      domain: string
  /merchant/update_portal_host_domain:
    returns: nothing
    request:
      domain: string
  /merchant/user/admin_note_list:
    request:
      count: integer
      page: integer
      userId: integer
    reply:
      noteLists: '[unibee.api.bean.detail.UserAdminNoteDetail]'
  /merchant/user/change_email:
    returns: nothing
    request:
      externalUserId: string
      newEmail: string
      userId: integer
  /merchant/user/change_gateway:
    returns: nothing
    request:
      gatewayId: integer
      gatewayPaymentType: string
      gatewayUserId: string
      paymentMethodId: string
      userId: integer
  /merchant/user/clear_auto_charge_method:
    returns: nothing
    request:
      userId: integer
  /merchant/user/count:
    returns: field total
    request:
      createTimeEnd: integer
      createTimeStart: integer
    reply:
      total: integer
  /merchant/user/delete:
    returns: nothing
    request:
      forceDelete: boolean
      userId: integer
  /merchant/user/get:
    returns: field user
    request:
      userId: integer
    reply:
      user: unibee.api.bean.detail.UserAccountDetail
  /merchant/user/list:
    request:
      count: integer
      createTimeEnd: integer
      createTimeStart: integer
      deleteInclude: boolean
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
      subStatus: '[integer]'
      subscriptionId: string
      userId: integer
    reply:
      total: integer
      userAccounts: '[unibee.api.bean.detail.UserAccountDetail]'
  /merchant/user/new:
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
    returns: nothing
    request:
      note: string
      userId: integer
  /merchant/user/resume_user:
    returns: nothing
    request:
      userId: integer
  /merchant/user/search:
    returns: field userAccounts
    request:
      searchKey: string
    reply:
      userAccounts: '[unibee.api.bean.detail.UserAccountDetail]'
  /merchant/user/suspend_user:
    returns: nothing
    request:
      userId: integer
  /merchant/user/update:
    returns: field user
    request:
      LinkedIn: string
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
      type: integer
      userId: integer
      vATNumber: string
      weChat: string
      whatsApp: string
      zipCode: string
    reply:
      user: unibee.api.bean.detail.UserAccountDetail
  /merchant/user/update_external_user_id:
    returns: field user
    request:
      email: string
      externalUserId: string
      userId: integer
    reply:
      user: unibee.api.bean.detail.UserAccountDetail
  /merchant/vat/country_list:
    returns: field vatCountryList
    reply:
      vatCountryList: '[unibee.api.bean.VatCountryRate]'
  /merchant/vat/init_default_gateway:
    returns: nothing
  /merchant/vat/setup_gateway:
    returns: field data
    request:
      IsDefault: boolean
      data: string
      gatewayName: string
    reply:
      data: string
  /merchant/vat/setup_global_us_vat_config:
    returns: nothing
    request:
      global_us_vat_config: unibee.api.bean.USVATGlobalConfig
  /merchant/vat/setup_us_vat_gateway:
    returns: nothing
    request:
      apiKeys: unibee.api.bean.USVATGatewayConnectionAPIKeys
      gatewayName: string
      isDefault: boolean
  /merchant/vat/us_vat_category_list:
    returns: field categoryList
    reply:
      categoryList: '[unibee.api.bean.USVATGatewayProductTaxCode]'
  /merchant/vat/us_vat_upload_history_list:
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
    returns: field addresses
    request:
      address: unibee.api.bean.USAddress
    reply:
      addresses: '[unibee.api.bean.USAddress]'
  /merchant/vat/vat_number_validate:
    returns: field vatNumberValidate
    request:
      vatNumber: string
    reply:
      vatNumberValidate: unibee.api.bean.ValidResult
  /merchant/vat/vat_number_validate_history:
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
    returns: nothing
    request:
      companyAddress: string
      companyName: string
      countryCode: string
      historyId: integer
  /merchant/vat/vat_number_validate_history_deactivate:
    returns: nothing
    request:
      historyId: integer
  /merchant/webhook/delete_endpoint:
    returns: nothing
    request:
      endpointId: integer
  /merchant/webhook/endpoint_list:
    full: true
    reply:
      endpointList: '[unibee.api.bean.MerchantWebhookEndpoint]'
      zapierCredential: unibee.api.bean.MerchantZapierCredential
  /merchant/webhook/endpoint_log_list:
    request:
      count: integer
      endpointId: integer
      page: integer
    reply:
      endpointLogList: '[unibee.api.bean.MerchantWebhookLog]'
      total: integer
  /merchant/webhook/event_list:
    returns: field eventList
    reply:
      eventList: '[string]'
  /merchant/webhook/get_webhook_secret:
    returns: field secret
    reply:
      secret: string
  /merchant/webhook/new_endpoint:
    returns: nothing
    request:
      events: '[string]'
      url: string
  /merchant/webhook/remove_webhook_zapier_connect:
    returns: nothing
  /merchant/webhook/resend:
    returns: field sendResult
    request:
      logId: integer
    reply:
      sendResult: boolean
  /merchant/webhook/update_endpoint:
    returns: nothing
    request:
      endpointId: integer
      events: '[string]'
      url: string
  /merchant/webhook/webhook_zapier_connect_url:
    returns: field zapierConnectUrl
    request:
      returnUrl: string
    reply:
      zapierConnectUrl: string
models:
  UserSubscription:
    fields:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      user: unibee.api.bean.UserAccount
  unibee.api.bean.CreditAccount:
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
      type: integer
      userId: integer
  unibee.api.bean.CreditConfig:
    fields:
      createTime: integer
      currency: string
      description: string
      discountCodeExclusive: integer
      exchangeRate: integer
      id: integer
      logo: string
      logoUrl: string
      merchantId: integer
      metaData: '{any}'
      name: string
      payoutEnable: integer
      previewDefaultUsed: integer
      rechargeEnable: integer
      recurring: integer
      totalDecrementAmount: integer
      totalIncrementAmount: integer
      type: integer
  unibee.api.bean.CreditConfigStatistics:
    fields:
      id: integer
      totalDecrementAmount: integer
      totalIncrementAmount: integer
  unibee.api.bean.CreditPayout:
    fields:
      creditAmount: integer
      currencyAmount: integer
      exchangeRate: integer
  unibee.api.bean.CreditRecharge:
    fields:
      accountType: integer
      createTime: integer
      creditId: integer
      currency: string
      description: string
      gatewayId: integer
      id: integer
      invoiceId: string
      name: string
      paidTime: integer
      paymentAmount: string
      paymentId: string
      rechargeId: string
      rechargeStatus: integer
      totalAmount: integer
      totalRefundAmount: integer
      userId: integer
  unibee.api.bean.CreditTransaction:
    fields:
      accountType: integer
      bizId: string
      by: string
      createTime: integer
      creditAmountAfter: integer
      creditAmountBefore: integer
      creditId: integer
      currency: string
      deltaAmount: integer
      deltaCurrencyAmount: integer
      description: string
      exchangeRate: integer
      id: integer
      invoiceId: string
      merchantId: integer
      name: string
      transactionId: string
      transactionType: integer
      userId: integer
  unibee.api.bean.Currency:
    fields:
      Currency: string
      Scale: integer
      Symbol: string
  unibee.api.bean.EmailGatewayConnectionAPIKeys:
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
    fields:
      content: string
      language: string
      title: string
  unibee.api.bean.EventMetricCharge:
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
    fields:
      cycleLimit: integer?
      discountAmount: integer?
      discountPercentage: integer?
      endTime: integer?
      metadata: '{any}?'
      recurring: boolean?
  unibee.api.bean.GatewayCurrencyExchange:
    fields:
      exchange_amount: integer
      exchange_rate: number
      from_currency: string
      to_currency: string
  unibee.api.bean.GroupPlanIntervalSelector:
    fields:
      intervalCount: integer
      intervalUnit: string
  unibee.api.bean.GroupPlanSelector:
    fields:
      currency: '[string]?'
      groupPlanIntervalSelector: '[unibee.api.bean.GroupPlanIntervalSelector]?'
      type: '[integer]?'
  unibee.api.bean.Invoice:
    fields:
      PaymentMethodId: string
      autoCharge: boolean
      billingCycleAnchor: integer
      bizType: integer
      countryCode: string
      createFrom: string
      creditAccount: unibee.api.bean.CreditAccount
      creditPayout: unibee.api.bean.CreditPayout
      cryptoAmount: integer
      cryptoCurrency: string
      currency: string
      data: string
      dayUtilDue: integer
      discount: unibee.api.bean.MerchantDiscountCode
      discountAmount: integer
      discountCode: string
      finishTime: integer
      gatewayId: integer?
      id: integer
      invoiceId: string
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
      userMetricChargeForInvoice: unibee.api.bean.UserMetricChargeInvoiceItemEntity
      vatNumber: string
  unibee.api.bean.InvoiceItemSimplify:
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
      originUnitAmountExcludeTax: integer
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
      ustaxAlert: string
  unibee.api.bean.InvoiceMetricCharge:
    fields:
      chargeType: integer
      metricCode: string
      metricId: integer
      metricName: string
      metricType: integer
      standardAmount: integer
      standardStartValue: integer
  unibee.api.bean.InvoiceMetricLimit:
    fields:
      metricCode: string
      metricId: integer
      metricLimit: integer
      metricName: string
      metricType: integer
  unibee.api.bean.InvoicePlanSnapshot:
    fields:
      addons: '[unibee.api.bean.PlanAddonDetail]'
      autoCharge: boolean
      chargeType: integer
      multiCurrencySnapshot: unibee.api.bean.PlanMultiCurrencySnapshot
      plan: unibee.api.bean.Plan
      previousAddons: '[unibee.api.bean.PlanAddonDetail]'
      previousPlan: unibee.api.bean.Plan
  unibee.api.bean.Merchant:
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
      type: integer
      userId: integer
  unibee.api.bean.MerchantBatchDiscountCode:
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
      isDeleted: integer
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
      type: integer
      upgradeLongerOnly: boolean
      upgradeOnly: boolean
      usedChildCodeCount: integer
      userLimit: integer
      userScope: integer
  unibee.api.bean.MerchantBatchDiscountCodeTemplate:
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
      isDeleted: integer
      merchantId: integer
      metadata: '{any}'
      name: string
      planApplyGroup: unibee.api.bean.GroupPlanSelector
      planApplyType: integer
      planIds: '[integer]'
      quantity: integer
      startTime: integer
      status: integer
      type: integer
      upgradeLongerOnly: boolean
      upgradeOnly: boolean
      usedChildCodeCount: integer
      userLimit: integer
      userScope: integer
  unibee.api.bean.MerchantCheckout:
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
    fields:
      countryCode: string
      merchantId: integer
      name: string
  unibee.api.bean.MerchantCurrencyConfig:
    fields:
      autoExchange: boolean?
      currency: string
      exchangeRate: number?
  unibee.api.bean.MerchantDiscountCode:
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
      isDeleted: integer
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
    fields:
      VariableGroups: '[unibee.api.bean.TemplateVariableGroup]'
      createTime: integer
      gatewayTemplateId: string
      id: integer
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
    fields:
      activate: boolean?
      attach: string?
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      templateDescription: string?
      templateName: string
  unibee.api.bean.MerchantLocalizationVersion:
    fields:
      activate: boolean
      localizations: '[unibee.api.bean.EmailLocalizationTemplate]'
      versionId: string
      versionName: string
  unibee.api.bean.MerchantMember:
    fields:
      createTime: integer
      email: string
      firstName: string
      id: integer
      isBlankPasswd: boolean
      isOwner: boolean
      lastName: string
      merchantId: integer
      metadata: '{any}'
      mobile: string
      oauthAccounts: '[unibee.api.bean.Oauth]'
      totpType: integer
  unibee.api.bean.MerchantMemberDevice:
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
    fields:
      aggregationProperty: string
      aggregationType: integer
      archived: boolean
      carryoverProrationEnabled: boolean?
      code: string
      createTime: integer
      gmtModify: integer
      id: integer
      merchantId: integer
      metaData: '{any}'
      metricDescription: string
      metricName: string
      prorationRefundEnabled: boolean?
      type: integer
      unit: string
  unibee.api.bean.MerchantMetricEvent:
    fields:
      aggregationPropertyData: string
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
      subscriptionIds: string
      subscriptionPeriodEnd: integer
      subscriptionPeriodStart: integer
      used: integer
      userId: integer
  unibee.api.bean.MerchantMultiCurrencyConfig:
    fields:
      currencyConfigs: '[unibee.api.bean.MerchantCurrencyConfig]'
      defaultCurrency: string
      lastUpdateTime: integer?
      name: string?
  unibee.api.bean.MerchantRole:
    fields:
      createTime: integer
      id: integer
      merchantId: integer
      permissions: '[unibee.api.bean.MerchantRolePermission]'
      role: string
  unibee.api.bean.MerchantRolePermission:
    fields:
      group: string
      permissions: '[string]'
  unibee.api.bean.MerchantUsVatGatewayCalculateHistory:
    fields:
      createTime: integer
      gatewayName: string
      id: integer
      invoiceId: string
      mark: string
      request: string
      requestId: string
      response: string
      userId: integer
  unibee.api.bean.MerchantVatNumberVerifyHistory:
    fields:
      companyAddress: string
      companyName: string
      countryCode: string
      createTime: integer
      id: integer
      manualValidate: boolean
      merchantId: integer
      status: integer
      validateGateway: string
      validateMessage: string
      vatNumber: string
  unibee.api.bean.MerchantVatRule:
    fields:
      gatewayNames: string
      ignoreVatNumber: boolean?
      taxPercentage: integer?
      validCountryCodes: string
  unibee.api.bean.MerchantWebhookEndpoint:
    fields:
      createTime: integer
      gmtModify: integer
      id: integer
      merchantId: integer
      type: integer?
      webhookEvents: '[string]'
      webhookUrl: string
  unibee.api.bean.MerchantWebhookLog:
    fields:
      body: string
      createTime: integer
      endpointId: integer
      id: integer
      mamo: string
      merchantId: integer
      reconsumeCount: integer
      requestId: string
      response: string
      webhookEvent: string
      webhookUrl: string
  unibee.api.bean.MerchantZapierCredential:
    fields:
      endpointIds: '[integer]'
  unibee.api.bean.MetricPlanChargeGraduatedStep:
    fields:
      endValue: integer
      flatAmount: integer?
      perAmount: integer
      startValue: integer
  unibee.api.bean.MetricPlanChargeLine:
    fields:
      amount: integer
      flatAmount: integer
      quantity: integer
      step: string
      unitAmount: integer
  unibee.api.bean.NewUser:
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
      type: integer?
      userName: string?
      vatNumber: string?
      zipCode: string?
  unibee.api.bean.Oauth:
    fields:
      email: string
      emailVerified: boolean
      image: string
      name: string
      provider: string
      providerId: string
  unibee.api.bean.Payment:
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
      paymentId: string
      refundAmount: integer
      returnUrl: string
      splitSequence: integer?
      status: integer
      subscriptionId: string
      totalAmount: integer
      userId: integer
  unibee.api.bean.PaymentItem:
    fields:
      amount: integer
      bizType: integer
      createTime: integer
      currency: string
      description: string
      id: integer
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
    fields:
      data: any
      id: string
      isDefault: boolean
      type: string
  unibee.api.bean.Plan:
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
      trialDurationTime: integer
      type: integer
      usVATConfig: unibee.api.bean.USVATConfig
  unibee.api.bean.PlanAddonDetail:
    fields:
      addonPlan: unibee.api.bean.Plan
      quantity: integer
  unibee.api.bean.PlanAddonParam:
    fields:
      addonPlanId: integer
      quantity: integer
  unibee.api.bean.PlanMetricLimitOverrideParam:
    fields:
      metricCode: string?
      metricId: integer?
      metricLimit: integer
  unibee.api.bean.PlanMetricLimitParam:
    fields:
      metricId: integer
      metricLimit: integer
  unibee.api.bean.PlanMetricMeteredChargeParam:
    fields:
      chargeType: integer
      graduatedAmounts: '[unibee.api.bean.MetricPlanChargeGraduatedStep]?'
      metricId: integer
      standardAmount: integer?
      standardStartValue: integer?
  unibee.api.bean.PlanMultiCurrency:
    fields:
      amount: integer?
      autoExchange: boolean?
      currency: string
      disable: boolean?
      exchangeRate: number?
      fixedAmount: integer?
  unibee.api.bean.PlanMultiCurrencyRate:
    fields:
      from: string
      rate: number
      to: string
  unibee.api.bean.PlanMultiCurrencySnapshot:
    fields:
      chargeCurrency: string
      rates: '[unibee.api.bean.PlanMultiCurrencyRate]'
  unibee.api.bean.PlanMultiTrial:
    fields:
      intervalCount: integer?
      intervalUnit: string?
      metadata: '{any}?'
      name: string?
      trialCompareAtPrice: integer?
      trialDuration: integer?
      trialPrice: integer
  unibee.api.bean.PlanProductParam:
    fields:
      description: string?
      name: string
  unibee.api.bean.Product:
    fields:
      createTime: integer
      description: string
      homeUrl: string
      id: integer
      imageUrl: string
      isDeleted: integer
      merchantId: integer
      metaData: string
      productName: string
      status: integer
      usVATConfig: unibee.api.bean.USVATConfig
  unibee.api.bean.Refund:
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
      refundId: string
      refundTime: integer
      returnUrl: string
      status: integer
      subscriptionId: string
      type: integer
      userId: integer
  unibee.api.bean.Sender:
    fields:
      address: string
      name: string
  unibee.api.bean.SplitPaymentInfo:
    fields:
      createTime: integer
      currency: string
      gatewayId: integer
      gatewayName: string
      link: string
      paidTime: integer
      paymentId: string
      splitSequence: integer
      status: integer
      totalAmount: integer
  unibee.api.bean.Subscription:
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
      id: integer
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
      subscriptionId: string
      taskTime: string
      taxPercentage: integer
      testClock: integer
      trialEnd: integer
      type: integer
      userId: integer
      vatNumber: string
  unibee.api.bean.SubscriptionConfig:
    fields:
      downgradeEffectImmediately: boolean
      downgradeNonImmediatelyEffectBeforePeriodEnd: integer?
      fiatExchangeApiKey: string
      gatewayVATRule: string
      incompleteExpireTime: integer
      invoiceEmail: boolean
      invoicePdfGenerate: boolean
      showZeroInvoice: boolean
      tryAutomaticPaymentBeforePeriodEnd: integer
      upgradeProration: boolean
  unibee.api.bean.SubscriptionMultiTrial:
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
    fields:
      compareAtPrice: integer
      duration: integer
      intervalCount: integer
      intervalUnit: string
      metadata: '{any}'
      name: string
      price: integer
  unibee.api.bean.SubscriptionOnetimeAddon:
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
    fields:
      variableName: string
  unibee.api.bean.TemplateVariableGroup:
    fields:
      groupName: string
      variables: '[unibee.api.bean.TemplateVariable]'
  unibee.api.bean.USAddress:
    fields:
      address: string?
      city: string?
      countryCode: string?
      state: string?
      verified: boolean?
      zipCode: string?
  unibee.api.bean.USVATConfig:
    fields:
      active: boolean?
      fromAddress: unibee.api.bean.USAddress?
      nexusAddresses: '[unibee.api.bean.USAddress]?'
      sellOnUSOnly: boolean?
      taxCode: string?
      toAddress: unibee.api.bean.USAddress?
  unibee.api.bean.USVATGatewayConnectionAPIKeys:
    fields:
      apiKey: string?
      apiSecret: string?
  unibee.api.bean.USVATGatewayProductTaxCode:
    fields:
      category: string
      description: string
      name: string
      taxCode: string
  unibee.api.bean.USVATGlobalConfig:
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
      linkedIn: string
      merchantId: integer
      metadata: '{any}'
      mobile: string
      otherSocialInfo: string
      paymentMethod: string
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
      tikTok: string
      timeZone: string
      type: integer
      userName: string
      vATNumber: string
      version: integer
      weChat: string
      whatsAPP: string
      zipCode: string
  unibee.api.bean.UserMetricChargeInvoiceItem:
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
    fields:
      meteredChargeStats: '[unibee.api.bean.UserMetricChargeInvoiceItem]'
      recurringChargeStats: '[unibee.api.bean.UserMetricChargeInvoiceItem]'
  unibee.api.bean.ValidResult:
    fields:
      companyAddress: string
      companyName: string
      countryCode: string
      underMaintenance: boolean?
      valid: boolean
      validateMessage: string
      vatNumber: string
  unibee.api.bean.VatCountryRate:
    fields:
      countryCode: string
      countryName: string
      gateway: string
      id: integer
      isEU: boolean
      mamo: string
      standardTaxPercentage: integer
      vatSupport: boolean
  unibee.api.bean.detail.CreditAccountDetail:
    fields:
      amount: integer
      createTime: integer
      currency: string
      currencyAmount: integer
      exchangeRate: integer
      id: integer
      totalDecrementAmount: integer
      totalIncrementAmount: integer
      type: integer
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.CreditNoteDetail:
    fields:
      bizType: integer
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
      id: integer
      invoiceId: string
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
    fields:
      accountType: integer
      adminMember: unibee.api.bean.MerchantMember
      bizId: string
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
      id: integer
      invoiceId: string
      merchantId: integer
      name: string
      transactionId: string
      transactionType: integer
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.Gateway:
    fields:
      IsSetupFinished: boolean
      archive: boolean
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
      gatewayId: integer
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
    fields:
      issueAddress: string?
      issueCompanyName: string?
      issueLogo: string?
      issueRegNumber: string?
      issueVatNumber: string?
  unibee.api.bean.detail.GatewayCurrencyExchange:
    fields:
      exchange_rate: number
      from_currency: string
      to_currency: string
  unibee.api.bean.detail.GatewaySort:
    fields:
      gatewayId: integer?
      gatewayName: string
      sort: integer
  unibee.api.bean.detail.InvoiceDetail:
    fields:
      PaymentMethodId: string
      autoCharge: boolean
      billingCycleAnchor: integer
      bizType: integer
      countryCode: string
      createFrom: string
      createTime: integer
      cryptoAmount: integer
      cryptoCurrency: string
      currency: string
      dayUtilDue: integer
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
      gmtCreate: string
      gmtModify: string
      id: integer
      invoiceId: string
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
      sendPdf: string
      sendStatus: integer
      status: integer
      subscription: unibee.api.bean.Subscription
      subscriptionAmount: integer
      subscriptionAmountExcludingTax: integer
      subscriptionId: string
      subscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      taxAmount: integer
      taxPercentage: integer
      totalAmount: integer
      totalAmountExcludingTax: integer
      trialEnd: integer
      uniqueId: string
      userAccount: unibee.api.bean.UserAccount
      userId: integer
      userMetricChargeForInvoice: unibee.api.bean.UserMetricChargeInvoiceItemEntity
      userSnapshot: unibee.api.bean.UserAccount
      vatNumber: string
  unibee.api.bean.detail.MerchantDiscountCodeDetail:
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
      isDeleted: integer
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
    fields:
      attachFile: string
      content: string
      createTime: integer
      email: string
      gatewayName: string
      id: integer
      merchantId: integer
      response: string
      status: integer
      title: string
  unibee.api.bean.detail.MerchantEmailHistoryStatistics:
    fields:
      totalFail: integer
      totalSend: integer
      totalSuccess: integer
  unibee.api.bean.detail.MerchantMemberDetail:
    fields:
      MemberGroupPermission: '{unibee.api.bean.MerchantRolePermission}'
      MemberRoles: '[unibee.api.bean.MerchantRole]'
      createTime: integer
      currentDeviceIdentity: string
      deviceList: '[unibee.api.bean.MerchantMemberDevice]'
      email: string
      firstName: string
      id: integer
      isBlankPasswd: boolean
      isOwner: boolean
      lastName: string
      merchantId: integer
      mobile: string
      oauthAccounts: '[unibee.api.bean.Oauth]'
      status: integer
      totpType: integer
  unibee.api.bean.detail.MerchantMetricEventDetail:
    fields:
      aggregationPropertyData: string
      aggregationPropertyInt: integer
      aggregationPropertyString: string
      chargeInvoice: unibee.api.bean.Invoice
      chargeInvoiceId: string
      chargeStatus: integer
      createTime: integer
      eventCharge: unibee.api.bean.EventMetricCharge
      externalEventId: string
      id: integer
      merchantId: integer
      merchantMetric: unibee.api.bean.MerchantMetric
      metricId: integer
      metricLimit: integer
      subscriptionIds: string
      subscriptionPeriodEnd: integer
      subscriptionPeriodStart: integer
      used: integer
      user: unibee.api.bean.UserAccount
      userId: integer
  unibee.api.bean.detail.MerchantMetricPlanChargeDetail:
    fields:
      chargeType: integer
      graduatedAmounts: '[unibee.api.bean.MetricPlanChargeGraduatedStep]'
      merchantMetric: unibee.api.bean.MerchantMetric
      metricId: integer
      standardAmount: integer
      standardStartValue: integer
  unibee.api.bean.detail.MerchantMetricPlanLimitDetail:
    fields:
      createTime: integer
      gmtModify: integer
      id: integer
      merchantId: integer
      merchantMetric: unibee.api.bean.MerchantMetric
      metricId: integer
      metricLimit: integer
      planId: integer
      quantity: integer?
  unibee.api.bean.detail.MerchantOperationLogDetail:
    fields:
      createTime: integer
      discountCode: string
      id: integer
      invoiceId: string
      member: unibee.api.bean.detail.MerchantMemberDetail
      memberId: integer
      merchantId: integer
      optAccount: string
      optAccountId: string
      optAccountType: integer
      optContent: string
      optTarget: string
      planId: integer
      subscriptionId: string
      userId: integer
  unibee.api.bean.detail.MerchantUserDiscountCodeDetail:
    fields:
      applyAmount: integer
      code: string
      createTime: integer
      currency: string
      id: integer
      invoiceId: string
      merchantId: integer
      paymentId: string
      plan: unibee.api.bean.Plan
      recurring: integer
      status: integer
      subscriptionId: string
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.MetricLimitQuotaDetail:
    fields:
      adjustmentTime: integer
      id: integer
      merchantMemberEmail: string
      merchantMemberId: integer
      previousPeriodLimit: integer
      previousPeriodUsed: integer
      quotaAmount: integer
      quotaType: string
      reason: string
  unibee.api.bean.detail.PaymentDetail:
    fields:
      gateway: unibee.api.bean.detail.Gateway
      invoice: unibee.api.bean.detail.InvoiceDetail
      payment: unibee.api.bean.Payment
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.PaymentTimelineDetail:
    fields:
      autoCharge: boolean
      createTime: integer
      currency: string
      externalTransactionId: string
      failureReason: string
      fullRefund: integer
      gatewayId: integer
      id: integer
      invoiceId: string
      merchantId: integer
      payment: unibee.api.bean.Payment
      paymentId: string
      refund: unibee.api.bean.Refund
      refundId: string
      status: integer
      subscriptionId: string
      timelineType: integer
      totalAmount: integer
      transactionId: string
      userId: integer
  unibee.api.bean.detail.PlanDetail:
    fields:
      addonIds: '[integer]'
      addons: '[unibee.api.bean.Plan]'
      checkAddressViaGateway: boolean?
      globalUSVATActive: boolean?
      metricMeteredCharge: '[unibee.api.bean.detail.MerchantMetricPlanChargeDetail]'
      metricPlanLimits: '[unibee.api.bean.detail.MerchantMetricPlanLimitDetail]'
      metricRecurringCharge: '[unibee.api.bean.detail.MerchantMetricPlanChargeDetail]'
      onetimeAddonIds: '[integer]'
      onetimeAddons: '[unibee.api.bean.Plan]'
      plan: unibee.api.bean.Plan
      product: unibee.api.bean.Product
      sellOnUSOnly: boolean?
  unibee.api.bean.detail.PlanMetricLimitDetail:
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
      type: integer
  unibee.api.bean.detail.RefundDetail:
    fields:
      payment: unibee.api.bean.Payment
      refund: unibee.api.bean.Refund
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.SubscriptionDetail:
    fields:
      addonParams: '[unibee.api.bean.PlanAddonParam]'
      addons: '[unibee.api.bean.PlanAddonDetail]'
      dayLeft: integer
      discount: unibee.api.bean.MerchantDiscountCode
      gateway: unibee.api.bean.detail.Gateway
      latestInvoice: unibee.api.bean.Invoice
      note: string
      plan: unibee.api.bean.Plan
      previousStatus: integer?
      source: string
      subscription: unibee.api.bean.Subscription
      unfinishedSubscriptionPendingUpdate: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      user: unibee.api.bean.UserAccount
  unibee.api.bean.detail.SubscriptionOnetimeAddonDetail:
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
    fields:
      addonData: string
      addons: '[unibee.api.bean.PlanAddonDetail]'
      amount: integer
      currency: string
      effectImmediate: integer
      effectTime: integer
      gatewayId: integer
      gmtCreate: string
      gmtModify: string
      invoiceId: string
      link: string
      merchantId: integer
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      metadata: '{any}'
      name: string
      note: string
      paid: integer
      pendingUpdateId: string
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
    fields:
      addonData: string
      addons: '[unibee.api.bean.PlanAddonDetail]'
      amount: integer
      currency: string
      effectImmediate: integer
      effectTime: integer
      gatewayId: integer
      gmtCreate: string
      gmtModify: string
      invoice: unibee.api.bean.Invoice
      link: string
      merchantId: integer
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      metadata: '{any}'
      name: string
      note: string
      paid: integer
      pendingUpdateId: string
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
      linkedIn: string
      merchantId: integer
      metadata: '{any}'
      mobile: string
      otherSocialInfo: string
      paymentMethod: string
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
      tikTok: string
      timeZone: string
      type: integer
      userName: string
      vATNumber: string
      version: integer
      weChat: string
      whatsAPP: string
      zipCode: string
  unibee.api.bean.detail.UserAdminNoteDetail:
    fields:
      createTime: integer
      id: integer
      merchantMember: unibee.api.bean.detail.MerchantMemberDetail
      merchantMemberId: integer
      note: string
      userAccount: unibee.api.bean.UserAccount
      userId: integer
  unibee.api.bean.detail.UserHistoryMetric:
    fields:
      invoiceId: string
      limitStats: '[unibee.api.bean.detail.UserHistoryMetricLimitStat]'
  unibee.api.bean.detail.UserHistoryMetricLimitStat:
    fields:
      maxEventId: integer
      metricLimit: unibee.api.bean.detail.PlanMetricLimitDetail
      minEventId: integer
      totalLimit: integer
      usedValue: integer
  unibee.api.bean.detail.UserMerchantMetricChargeStat:
    fields:
      CurrentUsedValue: integer
      chargePricing: unibee.api.bean.PlanMetricMeteredChargeParam
      graduatedStep: unibee.api.bean.MetricPlanChargeGraduatedStep
      lines: '[unibee.api.bean.MetricPlanChargeLine]'
      maxEventId: integer
      merchantMetric: unibee.api.bean.MerchantMetric
      metricId: integer
      minEventId: integer
      totalChargeAmount: integer
  unibee.api.bean.detail.UserMerchantMetricLimitStat:
    fields:
      CurrentUsedValue: integer
      maxEventId: integer?
      metricLimit: unibee.api.bean.detail.PlanMetricLimitDetail
      minEventId: integer?
  unibee.api.bean.detail.UserMetric:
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
    fields:
      addon: unibee.api.bean.Plan
      addonId: integer
      createTime: integer
      periodEnd: integer
      periodStart: integer
      quantity: integer
  unibee.api.merchant.auth.GitHubUserInfo:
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
    fields:
      amount: integer
      description: string?
      discountAmount: integer?
      name: string
      quantity: integer?
      taxAmount: integer?
  unibee.api.merchant.invoice.NewInvoiceItemParam:
    fields:
      description: string
      name: string
      planId: integer?
      quantity: integer
      unitAmountExcludingTax: integer
  unibee.api.merchant.payment.Item:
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
    fields:
      data: '{any}'
      id: string
      type: string
  unibee.api.merchant.subscription.AdminNoteRo:
    fields:
      createTime: integer
      email: string
      firstName: string
      id: integer
      lastName: string
      mobile: string
      note: string
      subscriptionId: string
      userName: string
  unibee.internal.interface.GatewayPaymentType:
    fields:
      autoCharge: boolean
      category: string
      countryName: string
      name: string
      paymentType: string
      supportCurrencies: '[string]'
  unibee.internal.logic.middleware.license.License:
    fields:
      isPaid: boolean
      license: string
      ownerEmail: string
      plan: unibee.api.bean.Plan
      subscription: unibee.api.bean.Subscription
      version: unibee.internal.logic.middleware.license.MerchantVersion
  unibee.internal.logic.middleware.license.MerchantVersion:
    fields:
      endTime: integer
      expired: boolean
      isPaid: boolean
      name: string
      plan: unibee.internal.logic.middleware.license.Plan
      startTime: integer
  unibee.internal.logic.middleware.license.Plan:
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
      trialDurationTime: integer
      type: integer
