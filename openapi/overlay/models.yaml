# Schemas by UniBee's name. `new` lists the arguments of a struct that requests hold.

unibee.api.bean.CreditAccount:
  name: CreditAccount
  doc: One user's credit balance in one currency.
  fields:
    id: {type: CreditAccountId}
    type: {type: CreditAccountKind}
    amount: {type: Credits}

unibee.api.bean.CreditConfig:
  name: CreditConfig
  doc: The rules for one kind of credit in one currency.
  fields:
    type: {type: CreditAccountKind}
    recurring: {type: flag, doc: Whether renewals spend credit too.}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.CreditConfigStatistics:
  name: CreditStatistics
  doc: All credit given and spent in one currency.
  fields:
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.CreditPayout:
  name: CreditPayout
  doc: Credit spent on an invoice.

unibee.api.bean.CreditRecharge:
  name: CreditRecharge
  doc: A purchase of credit.
  fields:
    paymentAmount: {type: "Amount?"}
    rechargeId: {type: CreditRechargeId, name: id}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.CreditTransaction:
  name: CreditTransaction
  doc: One change to a credit balance.
  fields:
    transactionId: {type: CreditTransactionId, name: id}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.Currency:
  name: SupportedCurrency
  doc: A currency that the server accepts.

unibee.api.bean.EmailGatewayConnectionAPIKeys:
  name: EmailCredentials
  doc: How to reach an email provider.
  new: []

unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate:
  name: EmailCredentialsUpdate
  doc: Changes to an email provider's credentials.
  new: []

unibee.api.bean.EmailLocalizationTemplate:
  name: EmailTranslation
  doc: An email template in one language.
  new: [language, title, content]
  fields:
    language: {type: Language}

unibee.api.bean.EventMetricCharge:
  name: MetricEventCharge
  doc: What one usage event adds to the bill.
  fields:
    planId: {type: "PlanId?"}
    currency: {type: "Currency?"}

unibee.api.bean.ExternalDiscountParam:
  name: InlineDiscount
  doc: A discount given inside a call, without a code. Set an amount or a percentage.
  new: []
  fields:
    recurring: {type: flag, doc: "Whether the discount repeats each period. A recurring discount needs an end time in the future. Any other must have no end time or cycle limit."}

unibee.api.bean.GatewayCurrencyExchange:
  name: AppliedCurrencyExchange
  doc: The conversion that a gateway made for one payment or refund.

unibee.api.bean.GroupPlanIntervalSelector:
  name: PlanInterval
  doc: A length of billing period.
  new: [intervalUnit, intervalCount]
  fields:
    intervalUnit: {type: IntervalUnit}

unibee.api.bean.GroupPlanSelector:
  name: PlanGroup
  doc: Picks plans by currency, period and kind.
  new: []
  fields:
    type: {type: PlanKind, name: kinds}
    currency: {type: Currency, name: currencies}

unibee.api.bean.Invoice:
  name: Invoice
  doc: An invoice or a credit note, as other models and previews hold it.
  fields:
    invoiceId: {type: InvoiceId, name: id, doc: Empty in a preview.}
    userId: {type: "UserId?", doc: "`None` in a preview."}
    status: {type: InvoiceStatus}
    data: {type: secret, doc: "The customer's details as of the invoice, as JSON text."}
    totalAmount: {type: Amount, doc: With tax. Negative on a credit note.}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.InvoiceItemSimplify:
  name: InvoiceLine
  doc: One line of an invoice.
  fields:
    quantity: {type: plain}
    amount: {type: Amount, doc: "With tax, after discounts. Negative for unused time that is credited."}

unibee.api.bean.InvoiceMetricCharge:
  name: InvoiceMetricCharge
  doc: A plan's price for a metric, as of an invoice.

unibee.api.bean.InvoiceMetricLimit:
  name: InvoiceMetricLimit
  doc: A plan's limit on a metric, as of an invoice.

unibee.api.bean.InvoicePlanSnapshot:
  name: InvoicePlanSnapshot
  doc: The plans that an invoice billed, as they were then.
  fields:
    chargeType: {type: InvoiceChargeKind}

unibee.api.bean.Merchant:
  name: Merchant
  doc: Your company's account.
  fields:
    id: {type: MerchantId}
    type: {type: plain}
    userId: {type: plain, doc: The database row number of the account's owner. It is not a customer's id.}
    host: {type: plain, doc: The host of the customer portal.}

unibee.api.bean.MerchantBatchDiscountCode:
  name: BatchDiscountCode
  doc: One generated code of a batch.
  fields:
    id: {type: DiscountId}
    status: {type: DiscountStatus}
    isDeleted: {type: time, name: delete_time}
    currency: {type: "Currency?", doc: Set on a discount of a fixed amount.}
    quantity: {type: "count?", doc: How often the code may be used in all. `None` is no limit.}
    type: {type: DiscountOrigin}
    planId: {type: "PlanId?"}

unibee.api.bean.MerchantBatchDiscountCodeTemplate:
  name: DiscountBatch
  doc: The template from which a batch's codes are generated.
  fields:
    id: {type: DiscountId}
    status: {type: DiscountStatus}
    isDeleted: {type: time, name: delete_time}
    currency: {type: "Currency?", doc: Set on a discount of a fixed amount.}
    quantity: {type: count, doc: How many codes the batch may hold.}
    type: {type: DiscountOrigin}

unibee.api.bean.MerchantCheckout:
  name: Checkout
  doc: The configuration of a hosted checkout page.
  fields:
    id: {type: CheckoutId}
    data: {type: plain, doc: The live settings.}
    stagingData: {type: plain, doc: The draft settings.}

unibee.api.bean.MerchantCountryConfig:
  name: CountryConfig
  doc: The merchant's settings for one country.

unibee.api.bean.MerchantCurrencyConfig:
  name: CurrencyConfig
  doc: One currency that prices convert to.
  new: [currency]
  fields:
    exchangeRate: {type: plain, doc: "The rate between major units, such as euros to dollars."}

unibee.api.bean.MerchantDiscountCode:
  name: Discount
  doc: A discount code.
  fields:
    id: {type: DiscountId}
    status: {type: DiscountStatus}
    isDeleted: {type: time, name: delete_time}
    currency: {type: "Currency?", doc: Set on a discount of a fixed amount.}
    quantity: {type: "count?", doc: How often the code may be used in all. `None` is no limit.}

unibee.api.bean.MerchantEmailTemplate:
  name: EmailTemplate
  doc: An email that UniBee sends to customers.
  fields:
    status: {type: EmailTemplateStatus}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.MerchantLocalizationEmailTemplate:
  name: LocalizedEmailTemplate
  doc: A template and its translations, to send to the email provider.
  new: [templateName, localizations]

unibee.api.bean.MerchantLocalizationVersion:
  name: EmailTemplateVersion
  doc: One set of translations of an email template.
  fields:
    activate: {type: plain, name: active}

unibee.api.bean.MerchantMember:
  name: Member
  doc: Someone on the merchant's team.
  fields:
    id: {type: MemberId}

unibee.api.bean.MerchantMemberDevice:
  name: MemberDevice
  doc: A device that a member has logged in from.
  fields:
    status: {type: plain}

unibee.api.bean.MerchantMetric:
  name: Metric
  doc: Something whose use is limited or billed.
  fields:
    id: {type: MetricId}
    type: {type: MetricKind}
    code: {type: plain, doc: What usage events call the metric.}

unibee.api.bean.MerchantMetricEvent:
  name: MetricEvent
  doc: One recorded use of a metric.
  fields:
    id: {type: MetricEventId}
    subscriptionIds: {type: "SubscriptionId?", name: subscription_id}
    metricLimit: {type: count, doc: The limit at the time; 0 on a metric that is billed instead.}

unibee.api.bean.MerchantMultiCurrencyConfig:
  name: MultiCurrencyConfig
  doc: The currencies that one base currency converts to.
  new: [defaultCurrency, currencyConfigs]
  fields:
    defaultCurrency: {type: Currency}

unibee.api.bean.MerchantRole:
  name: Role
  doc: A named set of permissions for team members.
  fields:
    id: {type: RoleId}
    role: {type: plain, name: name}

unibee.api.bean.MerchantRolePermission:
  name: RolePermission
  doc: What a role may do in one area.
  new: [group, permissions]

unibee.api.bean.MerchantUsVatGatewayCalculateHistory:
  name: UsTaxUpload
  doc: One report to the US tax provider.
  fields:
    gatewayName: {type: VatProvider}
    userId: {type: "UserId?"}
    request: {type: secret, doc: May hold the provider's credentials.}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.MerchantVatNumberVerifyHistory:
  name: VatValidationRecord
  doc: A stored VAT number check, which later calls reuse.
  fields:
    id: {type: VatValidationId}
    status: {type: flag, name: valid}

unibee.api.bean.MerchantVatRule:
  name: VatRule
  doc: A tax rule for some gateways and countries.
  new: [gatewayNames, validCountryCodes]

unibee.api.bean.MerchantWebhookEndpoint:
  name: WebhookEndpoint
  doc: A URL that receives webhooks.
  fields:
    id: {type: WebhookEndpointId}
    type: {type: WebhookEndpointKind}

unibee.api.bean.MerchantWebhookLog:
  name: WebhookLog
  doc: One attempt to deliver a webhook.
  fields:
    id: {type: WebhookLogId}
    mamo: {type: json any, name: memo}
    requestId: {type: plain, doc: The delivery's `Msg-id` header.}
    response: {type: plain, doc: What the endpoint answered.}

unibee.api.bean.MerchantZapierCredential:
  name: ZapierConnection
  doc: The endpoints that Zapier has made.

unibee.api.bean.MetricPlanChargeGraduatedStep:
  name: GraduatedStep
  doc: One step of graduated pricing.
  new: [startValue, endValue, perAmount]

unibee.api.bean.MetricPlanChargeLine:
  name: MetricChargeLine
  doc: The part of a usage charge that comes from one pricing step.
  fields:
    quantity: {type: plain}

unibee.api.bean.NewUser:
  name: NewUser
  doc: A user to create or update along with a subscription.
  new: [email]
  fields:
    type: {type: UserKind}

unibee.api.bean.Oauth:
  name: OauthAccount
  doc: A login provider's account that is tied to a member.

unibee.api.bean.Payment:
  name: Payment
  doc: One attempt to collect money.
  fields:
    paymentId: {type: PaymentId, name: id}
    status: {type: PaymentStatus}
    totalAmount: {type: Amount, doc: What is due.}
    paymentAmount: {type: Amount, doc: What came in.}
    refundAmount: {type: Amount, doc: "Refunded so far, including refunds that are still under way."}
    autoCharge: {type: plain, doc: Whether a saved method was charged with no visit by the customer.}

unibee.api.bean.PaymentItem:
  name: PaymentItem
  doc: Something bought with a one-time payment.
  fields:
    status: {type: TransactionStatus}
    quantity: {type: plain}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.PaymentMethod:
  name: PaymentMethod
  doc: A card or account that is saved at a gateway.
  fields:
    id: {type: PaymentMethodId}
    type: {type: plain}
    data: {type: plain, doc: "The gateway's own fields. Stripe gives `brand`, `last4`, `expMonth` and `expYear`, among others."}

unibee.api.bean.Plan:
  name: Plan
  doc: "Something for sale: a main plan, a recurring addon or a one-time item."
  fields:
    id: {type: PlanId}
    status: {type: PlanStatus}
    type: {type: PlanKind}
    amount: {type: Amount, doc: "The price of one unit for one period, without tax."}
    intervalUnit: {type: "IntervalUnit?", doc: "`None` on a one-time plan."}
    checkoutUrl: {type: plain, doc: The public page that sells the plan.}

unibee.api.bean.PlanAddonDetail:
  name: PlanAddonDetail
  doc: An addon on a subscription.
  fields:
    addonPlan: {optional: false}

unibee.api.bean.PlanAddonParam:
  name: PlanAddonParam
  doc: An addon to buy, and how many.
  new: [addonPlanId, quantity]

unibee.api.bean.PlanMetricLimitOverrideParam:
  name: PlanMetricLimitOverride
  doc: A limit to set on a plan. Name the metric by id or by code.
  new: [metricLimit]

unibee.api.bean.PlanMetricLimitParam:
  name: PlanMetricLimitParam
  doc: A limit on a metric, for each unit of a subscription's quantity.
  new: [metricId, metricLimit]

unibee.api.bean.PlanMetricMeteredChargeParam:
  name: PlanMetricChargeParam
  doc: A plan's price for a metric.
  new: [metricId, chargeType]

unibee.api.bean.PlanMultiCurrency:
  name: PlanCurrency
  doc: A plan's price in another currency.
  new: [currency]
  fields:
    exchangeRate: {type: plain, doc: "The rate between major units, such as euros to dollars."}
    disable: {type: plain, name: disabled}

unibee.api.bean.PlanMultiCurrencyRate:
  name: CurrencyRate
  doc: An exchange rate, as of an invoice.

unibee.api.bean.PlanMultiCurrencySnapshot:
  name: CurrencySnapshot
  doc: The exchange rates that an invoice used.

unibee.api.bean.PlanMultiTrial:
  name: PlanTrialStage
  doc: One stage of a trial. Only the first may be free.
  new: [trialPrice]
  fields:
    trialDuration: {type: seconds, doc: "At least a day. Set this, or an interval."}

unibee.api.bean.PlanProductParam:
  name: ProductDisplay
  doc: How a purchase is worded at the gateway and on the invoice.
  new: [name]

unibee.api.bean.Product:
  name: Product
  doc: A family of plans. A user has at most one live subscription in each.
  fields:
    id: {type: ProductId}
    status: {type: ProductStatus}
    metaData: {type: "json {any}", name: metadata}

unibee.api.bean.Refund:
  name: Refund
  doc: Money that goes back for a payment.
  fields:
    refundId: {type: RefundId, name: id}
    status: {type: RefundStatus}
    type: {type: RefundKind}
    invoiceId: {type: "InvoiceId?", doc: The credit note.}

unibee.api.bean.Sender:
  name: EmailSender
  doc: The name and address that emails come from.

unibee.api.bean.SplitPaymentInfo:
  name: SplitPayment
  doc: One of several payments toward an invoice.
  fields:
    paymentId: {type: PaymentId, name: id}
    status: {type: PaymentStatus}

unibee.api.bean.Subscription:
  name: Subscription
  doc: A user's recurring purchase of a plan.
  fields:
    subscriptionId: {type: SubscriptionId, name: id}
    status: {type: SubscriptionStatus}
    type: {type: SubscriptionKind}
    amount: {type: Amount, doc: The price of one period.}
    currentPeriodEnd: {type: time, doc: "For API keys and webhooks, the trial's end if that is later."}
    trialEnd: {type: time, doc: "Just before the period's start in a plan's own trial, and often with no trial. Use `trial()`."}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.SubscriptionConfig:
  name: SubscriptionConfig
  doc: The merchant's rules for all subscriptions.
  fields:
    gatewayVATRule: {type: "json [unibee.api.bean.MerchantVatRule]"}

unibee.api.bean.SubscriptionMultiTrial:
  name: SubscriptionTrials
  doc: How far a subscription is through its trial stages.

unibee.api.bean.SubscriptionMultiTrialItem:
  name: SubscriptionTrialStage
  doc: One trial stage of a subscription.

unibee.api.bean.SubscriptionOnetimeAddon:
  name: OnetimeAddonPurchase
  doc: A one-time addon bought on a subscription.
  fields:
    id: {type: OnetimeAddonPurchaseId}
    status: {type: OnetimeAddonStatus}

unibee.api.bean.TemplateVariable:
  name: TemplateVariable
  doc: A placeholder that an email template can use.

unibee.api.bean.TemplateVariableGroup:
  name: TemplateVariableGroup
  doc: Placeholders about one subject.

unibee.api.bean.USAddress:
  name: UsAddress
  doc: An address, for US sales tax.
  new: []

unibee.api.bean.USVATConfig:
  name: UsVatConfig
  doc: US sales tax settings for a plan or a product.
  new: []

unibee.api.bean.USVATGatewayConnectionAPIKeys:
  name: UsVatCredentials
  doc: How to reach the US tax provider.
  new: []

unibee.api.bean.USVATGatewayProductTaxCode:
  name: UsTaxCategory
  doc: A category of goods, for US sales tax.

unibee.api.bean.USVATGlobalConfig:
  name: UsVatGlobalConfig
  doc: The merchant's US sales tax settings.
  new: []

unibee.api.bean.UserAccount:
  name: User
  doc: A customer.
  fields:
    state: {omitted_if_empty: true}
    id: {type: UserId}
    status: {type: AccountStatus}
    type: {type: UserKind}
    billingType: {type: UserBillingKind}
    subscriptionStatus: {type: SubscriptionStatus, doc: "`Init` where the user has no subscription."}

unibee.api.bean.UserMetricChargeInvoiceItem:
  name: MetricChargeItem
  doc: One metric's usage, as an invoice bills it.

unibee.api.bean.UserMetricChargeInvoiceItemEntity:
  name: InvoiceMetricCharges
  doc: All the usage that an invoice bills.

unibee.api.bean.ValidResult:
  name: VatValidation
  doc: The result of checking a VAT number.

unibee.api.bean.VatCountryRate:
  name: VatCountryRate
  doc: A country's VAT rate.
  fields:
    gateway: {type: VatProvider}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.CreditAccountDetail:
  name: CreditAccountDetail
  doc: A credit balance with its user.
  fields:
    id: {type: CreditAccountId}
    type: {type: CreditAccountKind}
    amount: {type: Credits}

unibee.api.bean.detail.CreditNoteDetail:
  name: CreditNoteDetail
  doc: The record of a refund. Its amounts are negative.
  fields:
    invoiceId: {type: InvoiceId, name: id}
    status: {type: InvoiceStatus}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.CreditTransactionDetail:
  name: CreditTransactionDetail
  doc: A change to a credit balance, with its account and user.
  fields:
    transactionId: {type: CreditTransactionId, name: id}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.Gateway:
  name: Gateway
  doc: A configured way to take payments.
  fields:
    gatewayId: {type: GatewayId, name: id, doc: "0 for a provider that is not set up yet. `setup_list` includes such providers."}
    currency: {type: "Currency?"}
    archive: {type: plain, name: archived}
    bank: {doc: Left out of the gateway list for API keys.}

unibee.api.bean.detail.GatewayBank:
  name: GatewayBank
  doc: The account that wire transfers go to.
  new: [accountHolder, address]

unibee.api.bean.detail.GatewayCompanyIssuer:
  name: InvoiceIssuer
  doc: The company that is shown as the issuer on the invoices of one gateway.
  new: []

unibee.api.bean.detail.GatewayCurrencyExchange:
  name: GatewayCurrencyExchange
  doc: A conversion that a gateway applies before it charges.
  new: [from_currency, to_currency, exchange_rate]

unibee.api.bean.detail.GatewaySort:
  name: GatewaySort
  doc: A gateway's place in the list.
  new: [gatewayName, sort]

unibee.api.bean.detail.InvoiceDetail:
  name: InvoiceDetail
  doc: An invoice or a credit note, with its payment, user and subscription.
  fields:
    invoiceId: {type: InvoiceId, name: id}
    status: {type: InvoiceStatus}
    totalAmount: {type: Amount, doc: With tax. Negative on a credit note.}
    prorationDate: {type: time, doc: Self-hosted 1.9.0 leaves this unset.}
    sendEmail: {type: plain, doc: The address that the invoice goes to.}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.MerchantDiscountCodeDetail:
  name: DiscountDetail
  doc: A discount code with its plans and its use so far.
  fields:
    id: {type: DiscountId}
    status: {type: DiscountStatus}
    isDeleted: {type: time, name: delete_time}
    currency: {type: "Currency?", doc: Set on a discount of a fixed amount.}
    quantity: {type: "count?", doc: How often the code may be used in all. `None` is no limit.}

unibee.api.bean.detail.MerchantEmailHistoryDetail:
  name: SentEmail
  doc: An email that UniBee sent, or tried to.
  fields:
    status: {type: EmailStatus}
    content: {type: secret, doc: May hold codes and links that grant access.}
    gatewayName: {type: "EmailProvider?"}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.MerchantEmailHistoryStatistics:
  name: EmailStatistics
  doc: Counts of sent email.

unibee.api.bean.detail.MerchantMemberDetail:
  name: MemberDetail
  doc: A team member with roles and devices.
  fields:
    id: {type: MemberId}
    status: {type: AccountStatus}
    MemberRoles: {name: roles}
    MemberGroupPermission: {type: plain, name: permissions, doc: By permission group.}

unibee.api.bean.detail.MerchantMetricEventDetail:
  name: MetricEventDetail
  doc: A usage event with its metric and user.
  fields:
    id: {type: MetricEventId}
    subscriptionIds: {type: "SubscriptionId?", name: subscription_id}
    metricLimit: {type: count, doc: The limit at the time; 0 on a metric that is billed instead.}

unibee.api.bean.detail.MerchantMetricPlanChargeDetail:
  name: MetricPlanCharge
  doc: A plan's price for a metric, with the metric.

unibee.api.bean.detail.MerchantMetricPlanLimitDetail:
  name: MetricPlanLimit
  doc: A plan's limit on a metric.
  fields:
    id: {type: MetricPlanLimitId}
    metricLimit: {type: count, doc: For each unit of the subscription's quantity.}

unibee.api.bean.detail.MerchantOperationLogDetail:
  name: OperationLog
  doc: One entry of the audit log.
  fields:
    userId: {type: "UserId?"}
    planId: {type: "PlanId?"}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.MerchantUserDiscountCodeDetail:
  name: DiscountUse
  doc: One use of a discount code.
  fields:
    status: {type: DiscountUseStatus}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.MetricLimitQuotaDetail:
  name: QuotaAdjustment
  doc: Quota added to or taken from a limit.
  fields:
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.PaymentDetail:
  name: PaymentDetail
  doc: A payment with its user, gateway and invoice.
  fields:
    payment: {optional: false}

unibee.api.bean.detail.PaymentTimelineDetail:
  name: PaymentTimelineEntry
  doc: One entry in the combined timeline of payments and refunds.
  fields:
    status: {type: TransactionStatus}
    transactionId: {type: plain, doc: "The payment's id, or the refund's."}
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.PlanDetail:
  name: PlanDetail
  doc: A plan with its product, addons and metrics.
  fields:
    plan: {optional: false}

unibee.api.bean.detail.PlanMetricLimitDetail:
  name: MetricLimit
  doc: A user's limit on a metric, summed over the subscription's plans.
  fields:
    type: {type: MetricKind}

unibee.api.bean.detail.RefundDetail:
  name: RefundDetail
  doc: A refund with its payment and user.
  fields:
    refund: {optional: false}

unibee.api.bean.detail.SubscriptionDetail:
  name: SubscriptionDetail
  doc: A subscription with its user, plan and latest invoice.
  fields:
    subscription: {optional: false}
    addonParams: {name: addon_params, doc: "The addons, ready to pass to an update."}
    note: {type: plain, doc: "In a webhook, what caused it, such as `FirstInvoicePaid`."}

unibee.api.bean.detail.SubscriptionOnetimeAddonDetail:
  name: OnetimeAddonPurchaseDetail
  doc: A one-time addon purchase with its plan and payment.
  fields:
    id: {type: OnetimeAddonPurchaseId}
    status: {type: OnetimeAddonStatus}
    invoice: {doc: Webhooks leave this out.}

unibee.api.bean.detail.SubscriptionPendingUpdateDetail:
  name: PendingUpdate
  doc: A change to a subscription. Fields named `update_` hold the state after it.
  fields:
    pendingUpdateId: {type: PendingUpdateId, name: id}
    status: {type: PendingUpdateStatus}
    effectImmediate: {type: flag, doc: False where the change waits for the period's end.}

unibee.api.bean.detail.SubscriptionTimeLineDetail:
  name: SubscriptionTimelineEntry
  doc: One span of time in a subscription's history.
  fields:
    status: {type: TimelineStatus}

unibee.api.bean.detail.UserAccountDetail:
  name: UserDetail
  doc: A customer with the default gateway and credit balances.
  fields:
    id: {type: UserId}
    status: {type: AccountStatus}
    type: {type: UserKind}
    billingType: {type: UserBillingKind}
    subscriptionStatus: {type: SubscriptionStatus, doc: "`Init` where the user has no subscription."}
    planId: {type: "PlanId?"}

unibee.api.bean.detail.UserAdminNoteDetail:
  name: UserNote
  doc: A team member's note on a user.
  fields:
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.api.bean.detail.UserHistoryMetric:
  name: UsageHistory
  doc: A user's usage in a past period.

unibee.api.bean.detail.UserHistoryMetricLimitStat:
  name: PastLimitUsage
  doc: Past usage of one limited metric.
  fields:
    totalLimit: {type: "count?-1", doc: "`None` where the metric has no limit."}

unibee.api.bean.detail.UserMerchantMetricChargeStat:
  name: ChargedUsage
  doc: This period's usage of one billed metric.

unibee.api.bean.detail.UserMerchantMetricLimitStat:
  name: LimitUsage
  doc: This period's usage of one limited metric.

unibee.api.bean.detail.UserMetric:
  name: UserMetrics
  doc: A user's entitlements and usage in one product.
  fields:
    description: {type: plain, doc: "In a webhook, the reason and the subscription's id, joined by `#`."}

unibee.api.bean.detail.UserOnetimeAddonDetail:
  name: UserOnetimeAddon
  doc: A one-time addon that is in force for a user.

unibee.api.merchant.auth.GitHubUserInfo:
  name: GithubUser
  doc: A GitHub account.
  fields:
    id: {type: plain}

unibee.api.merchant.auth.GoogleUserInfo:
  name: GoogleUser
  doc: A Google account.
  fields:
    id: {type: plain}

unibee.api.merchant.invoice.HistoryInvoiceImportLineItem:
  name: ImportedInvoiceLine
  doc: One line of an imported invoice.
  new: [name, amount]

unibee.api.merchant.invoice.NewInvoiceItemParam:
  name: NewInvoiceLine
  doc: One line of a manual invoice.
  new: [name, description, unitAmountExcludingTax, quantity]

unibee.api.merchant.payment.Item:
  name: NewPaymentItem
  doc: One line of a one-time payment. The amounts must be positive and add up to its total.
  new: [description, amount]

unibee.api.merchant.search.PrecisionMatchObject:
  name: ExactMatch
  doc: A user or an invoice whose id is the search text.
  fields:
    id: {type: plain}
    type: {type: SearchMatchKind}
    data: {type: secret, wire: any, doc: "The raw database row. For a user, it includes the password hash."}

unibee.api.merchant.subscription.AdminNoteRo:
  name: SubscriptionNote
  doc: A team member's note on a subscription, with its author.
  fields:
    id: {type: plain, name: row_id, doc: "A database row number, which no call takes."}

unibee.internal.interface.GatewayPaymentType:
  name: GatewayPaymentType
  doc: One way to pay that a gateway offers.
  fields:
    autoCharge: {type: plain, doc: Whether it can be charged again without the customer.}

unibee.internal.logic.middleware.license.License:
  name: License
  doc: The merchant's own licence for UniBee.

unibee.internal.logic.middleware.license.MerchantVersion:
  name: LicenseVersion
  doc: The tier of UniBee that a licence grants.

unibee.internal.logic.middleware.license.Plan:
  name: LicensePlan
  doc: The plan under which UniBee sells a licence.
  fields:
    id: {type: PlanId}
    status: {type: PlanStatus}
    type: {type: PlanKind}
    amount: {type: Amount, doc: "The price of one unit for one period, without tax."}
    intervalUnit: {type: "IntervalUnit?", doc: "`None` on a one-time plan."}

# Only webhooks carry this, so UniBee's document lacks it.
unibee.api.bean.detail.SubscriptionPendingUpdateEvent:
  name: PendingUpdateEvent
  doc: A change to a subscription, as a webhook tells it. Fields named `update_` hold the state after it.
  derive:
    from: unibee.api.bean.detail.SubscriptionPendingUpdateDetail
    without: [userId, subscriptionId, invoiceId]
    with:
      invoice: unibee.api.bean.Invoice
      subscription: unibee.api.bean.Subscription
      user: unibee.api.bean.UserAccount
  fields:
    pendingUpdateId: {type: PendingUpdateId, name: id}
    status: {type: PendingUpdateStatus}
    effectImmediate: {type: flag, doc: False where the change waits for the period's end.}
    subscription: {optional: false}

# The reply by user has fewer fields. Above all it lacks addonParams, which would read as "no addons".
UserSubscription:
  name: UserSubscription
  doc: A user's subscription in one product, with its plan and latest invoice.
  derive:
    from: unibee.api.bean.detail.SubscriptionDetail
    without: [addonParams, dayLeft, discount, note, previousStatus, source]
    with: {}
  fields:
    subscription: {optional: false}
