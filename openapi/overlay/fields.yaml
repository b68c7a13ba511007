# Fields by their name on the wire. models.yaml and routes.yaml hold the exceptions.
typed:

  # Ids
  userId: {type: UserId}
  UserId: {type: UserId}
  userIds: {type: UserId}
  planId: {type: PlanId}
  newPlanId: {type: PlanId}
  updatePlanId: {type: PlanId}
  addonId: {type: PlanId}
  addonPlanId: {type: PlanId}
  planIds: {type: PlanId}
  addonIds: {type: PlanId}
  onetimeAddonIds: {type: PlanId}
  allowedPlanIds: {type: PlanId, doc: "The plans that get the discount, where only some do."}
  autoUpgradePlanId: {type: "PlanId?", doc: The plan to move subscribers to. Sending 0 clears it.}
  bindingAddonIds: {type: joined PlanId}
  bindingOnetimeAddonIds: {type: joined PlanId}
  productId: {type: ProductId, doc: "0, or leaving it unset, means the default product rather than any product."}
  productIds: {type: ProductId}
  gatewayId: {type: "GatewayId?"}
  gatewayIds: {type: GatewayId}
  merchantId: {type: "MerchantId?"}
  MerchantId: {type: "MerchantId?"}
  memberId: {type: "MemberId?"}
  merchantMemberId: {type: "MemberId?"}
  roleIds: {type: RoleId}
  metricId: {type: MetricId}
  MetricId: {type: MetricId}
  metricIds: {type: MetricId}
  minEventId: {type: "MetricEventId?", doc: The first event counted.}
  maxEventId: {type: "MetricEventId?", doc: The last event counted.}
  metricPlanLimitId: {type: MetricPlanLimitId}
  templateId: {type: DiscountId}
  checkoutId: {type: CheckoutId}
  checkoutTemplateId: {type: "CheckoutId?", doc: The checkout page that the plan's link opens.}
  creditId: {type: CreditAccountId, name: credit_account_id}
  creditAccountId: {type: CreditAccountId}
  endpointId: {type: WebhookEndpointId}
  endpointIds: {type: WebhookEndpointId}
  logId: {type: WebhookLogId}
  historyId: {type: VatValidationId, name: validation_id}
  subscriptionId: {type: "SubscriptionId?"}
  subscriptionIds: {type: SubscriptionId}
  otherActiveSubscriptionId: {type: "SubscriptionId?", doc: "A live subscription to the same product, which would make the submit fail."}
  invoiceId: {type: "InvoiceId?"}
  latestInvoiceId: {type: "InvoiceId?"}
  previousInvoiceId: {type: "InvoiceId?"}
  chargeInvoiceId: {type: "InvoiceId?", doc: The invoice that billed this usage.}
  attachInvoiceId: {type: InvoiceId, doc: Attaches this invoice's PDF.}
  originalInvoiceId: {type: InvoiceId, doc: The invoice that was refunded. Needed for a negative total.}
  paymentId: {type: "PaymentId?"}
  refundId: {type: "RefundId?"}
  pendingUpdateId: {type: "PendingUpdateId?"}
  subscriptionPendingUpdateId: {type: PendingUpdateId, name: pending_update_id}
  paymentMethodId: {type: "PaymentMethodId?"}
  PaymentMethodId: {type: "PaymentMethodId?"}
  defaultPaymentMethodId: {type: "PaymentMethodId?"}
  paymentMethod: {type: "PaymentMethodId?", name: payment_method_id, doc: The method that automatic charges use.}
  versionId: {type: EmailVersionId}
  type: {name: kind}

  # Money
  amount: {type: Amount}
  totalAmount: {type: Amount}
  totalAmountExcludingTax: {type: Amount}
  amountExcludingTax: {type: Amount}
  unitAmount: {type: Amount}
  unitAmountExcludingTax: {type: Amount}
  taxAmount: {type: Amount}
  discountAmount: {type: Amount}
  refundAmount: {type: Amount}
  paidAmount: {type: Amount}
  remainingAmount: {type: Amount}
  minimumAmount: {type: Amount}
  newAmount: {type: Amount}
  oldAmount: {type: Amount}
  price: {type: Amount}
  trialPrice: {type: Amount}
  chargeAmount: {type: Amount}
  totalChargeAmount: {type: Amount}
  subscriptionAmountExcludingTax: {type: Amount}
  balanceAmount: {type: Amount}
  rechargeAmount: {type: Amount}
  totalRefundAmount: {type: Amount}
  recurringAmount: {type: Amount}
  prorationAmount: {type: Amount}
  paymentAmount: {type: Amount}
  tax: {type: Amount, doc: "The tax itself, not its rate."}
  originAmount: {type: Amount, doc: Before discounts and promo credit.}
  originUnitAmountExcludeTax: {type: Amount, name: origin_unit_amount_excluding_tax, doc: The unit price before discounts and proration.}
  subscriptionAmount: {type: Amount, doc: "The subscription's share of the total, with tax."}
  updateAmount: {type: Amount, doc: The price of a period after the change.}
  applyAmount: {type: Amount, doc: What the discount took off.}
  amountStart: {type: Amount, doc: The smallest amount to list.}
  amountEnd: {type: Amount, doc: The largest amount to list.}
  trialAmount: {type: Amount, doc: The price of the whole trial.}
  regularPrice: {type: Amount, doc: "The price of a period after the trials, without tax."}
  compareAtAmount: {type: Amount, doc: "A struck-out price, for display only. 0 shows none."}
  compareAtPrice: {type: Amount, doc: "A struck-out price, for display only. 0 shows none."}
  trialCompareAtPrice: {type: Amount, doc: "A struck-out price, for display only. 0 shows none."}
  fixedAmount: {type: Amount, doc: "If above 0, it replaces the converted price of a main plan."}
  standardAmount: {type: Amount, doc: The price of one unit under standard pricing.}
  perAmount: {type: Amount, doc: The price of each unit in this step.}
  flatAmount: {type: Amount, doc: "Charged once, when usage reaches the step."}
  cryptoAmount: {type: Amount, doc: In the crypto currency.}
  exchange_amount: {type: Amount, doc: What was charged after conversion.}
  currencyAmount: {type: Amount, doc: The credits' worth in money.}
  deltaCurrencyAmount: {type: Amount, doc: The change's worth in money.}
  promoCreditDiscountAmount: {type: Amount, doc: The money that promo credit took off.}
  partialCreditPaidAmount: {type: Amount, doc: The part paid from the main credit account.}
  confirmTotalAmount: {type: Amount, doc: "Fails with `AmountChanged` if the total differs. The server does not check a total of 0, but `quote()` does."}
  confirmOldAmount: {type: Amount, doc: The price that you expect the plan to have now.}
  expectedTotalAmount: {type: Amount, doc: "If this is above 0, the import fails unless the server works out the same total."}
  creditAmount: {type: Credits}
  creditAmountBefore: {type: Credits}
  creditAmountAfter: {type: Credits}
  totalIncrementAmount: {type: Credits}
  deltaAmount: {type: Credits, doc: Negative when credit was taken.}
  totalDecrementAmount: {type: Credits, doc: Negative.}
  applyPromoCreditAmount: {type: Credits, doc: The most promo credits to spend.}
  exchangeRate: {type: CreditRate}
  exchange_rate: {type: plain, doc: "The rate between major units, such as euros to dollars. 0 uses the live rate."}
  localizedExchangeRate: {type: plain, doc: "The rate between major units, such as euros to dollars."}
  rate: {type: plain, doc: "The rate between major units, such as euros to dollars."}
  localizedExchangeRateDescription: {type: plain, doc: The rate as the PDF prints it.}
  taxPercentage: {type: BasisPoints}
  standardTaxPercentage: {type: BasisPoints}
  discountPercentage: {type: BasisPoints}
  prorationScale: {type: BasisPoints, doc: The share of the period that is billed.}
  usageRate: {type: plain, doc: A fraction from 0 to 1.}
  paymentSuccessRate: {type: plain, doc: A fraction from 0 to 1.}
  currency: {type: Currency}
  Currency: {type: Currency}
  updateCurrency: {type: Currency}
  chargeCurrency: {type: Currency}
  fromCurrency: {type: Currency}
  toCurrency: {type: Currency}
  from_currency: {type: Currency}
  to_currency: {type: Currency}
  from: {type: Currency}
  to: {type: Currency}
  cryptoCurrency: {type: "Currency?"}
  defaultCurrency: {type: "Currency?"}
  localizedCurrency: {type: Currency, doc: A second currency to print. It needs a rate.}
  supportCurrencies: {type: Currency, name: supported_currencies}
  confirmCurrency: {type: Currency, doc: Fails with `AmountChanged` if the currency differs.}
  Scale: {type: plain, doc: "Minor units in one major unit: 100 or 1."}

  # Time
  createTime: {type: time}
  paidTime: {type: time}
  cancelTime: {type: time}
  refundTime: {type: time}
  startTime: {type: time}
  endTime: {type: time}
  lastUpdateTime: {type: time}
  updateTime: {type: time}
  lastLoginAt: {type: time}
  currentPeriodStart: {type: time}
  periodStart: {type: time}
  periodEnd: {type: time}
  firstPaidTime: {type: time}
  cancelOrExpireTime: {type: time}
  subscriptionPeriodStart: {type: time}
  subscriptionPeriodEnd: {type: time}
  redeemedAt: {type: time}
  adjustmentTime: {type: time}
  startedAt: {type: time}
  lastActiveTime: {type: time}
  lastLoginTime: {type: time}
  lastTotpVerificationTime: {type: time}
  periodStartTime: {type: time}
  periodEndTime: {type: time}
  currentPeriodEnd: {type: time}
  expireTime: {type: time}
  dueDay: {type: time}
  gmtCreate: {type: time, name: row_create_time}
  gmtModify: {type: time, name: update_time}
  finishTime: {type: time, doc: When the invoice was issued.}
  originalPeriodEnd: {type: time, doc: "The period's end, not counting any extension by a trial."}
  billingCycleAnchor: {type: time, doc: The moment that later periods line up with.}
  dunningTime: {type: time, doc: When the next invoice is prepared.}
  trialEnd: {type: time, doc: Means a trial only if it is after the period's start.}
  freeTimeEnd: {type: time, doc: Moves the end of a free first period.}
  testClock: {type: time, doc: "A simulated \"now\". While it is set, the scheduler skips the subscription."}
  taskTime: {type: time, doc: When the scheduler last looked at the subscription.}
  prorationDate: {type: time, doc: The moment from which a change is prorated.}
  effectTime: {type: time, doc: When the change applies.}
  timestamp: {type: time, doc: The time that was signed.}
  createTimeStart: {type: time, doc: Lists rows created at or after this time.}
  createTimeEnd: {type: time, doc: Lists rows created at or before this time.}
  reportTimeStart: {type: time, ignored: true}
  reportTimeEnd: {type: time, ignored: true}
  trialDurationTime: {type: seconds, name: trial_duration}
  trialDuration: {type: seconds}
  duration: {type: seconds}
  incompleteExpireTime: {type: seconds, doc: How long an unpaid subscription stays in force. One day by default.}
  tryAutomaticPaymentBeforePeriodEnd: {type: seconds, doc: "Two hours by default, and at least five minutes."}
  downgradeNonImmediatelyEffectBeforePeriodEnd: {type: seconds, name: deferred_downgrade_lead, doc: How long before the period's end a deferred downgrade applies.}
  appendTrialEndHour: {type: hours, name: extension}
  dayUtilDue: {type: days, name: due_in, doc: "The time allowed for payment, in whole days. Zero means three."}
  daysUtilDue: {type: days, name: due_in, doc: "The time allowed for payment, in whole days. Zero means three."}
  dayLeft: {type: days, name: time_left, doc: Whole days to the period's end; negative after it. Only webhooks fill this.}
  currentPeriodPaid: {type: PeriodPayment}

  # Numbers that are flags
  cancelAtPeriodEnd: {type: flag}
  paid: {type: flag}
  fullRefund: {type: flag}
  recurring: {type: flag}
  cancelAtTrialEnd: {type: flag, doc: Asks for the subscription to end with its first trial., ignored: true}
  disableAutoCharge: {type: flag, doc: Bills one period and never charges again by itself.}
  automatic: {type: flag, doc: Whether a saved method was to be charged.}
  chargeStatus: {type: flag, name: charged}
  discountCodeExclusive: {type: flag, doc: Forbids a discount code in the same purchase.}
  rechargeEnable: {type: flag, doc: Whether credit may be added.}
  payoutEnable: {type: flag, doc: Whether credit may be spent.}
  previewDefaultUsed: {type: flag, doc: Whether previews spend credit unless told otherwise.}
  isSpecial: {type: flag, doc: No longer used by the server.}
  isRisk: {type: flag, doc: No longer used by the server.}
  isDeleted: {type: deleted}

  # Counts
  quantity: {type: count}
  updateQuantity: {type: count}
  total: {type: count}
  metricLimit: {type: count}
  TotalLimit: {type: count}
  totalLimit: {type: count}
  previousPeriodLimit: {type: count}
  intervalCount: {type: count}
  intervalCounts: {type: count}
  currentMemberCount: {type: count}
  childCodeCount: {type: count}
  usedChildCodeCount: {type: count}
  totalChildCodeCount: {type: count}
  activeTemplateCount: {type: count}
  existingCount: {type: count}
  failedCount: {type: count}
  generatedCount: {type: count}
  successCount: {type: count}
  totalTarget: {type: count}
  activePlansCount: {type: count}
  successfulPaymentsCount: {type: count}
  totalCustomersCount: {type: count}
  activeAffectedSubscriptions: {type: count}
  totalAffectedSubscriptions: {type: count}
  totalFail: {type: count, name: total_failed}
  totalSend: {type: count, name: total_sent}
  totalSuccess: {type: count}
  smtpPort: {type: count}
  page: {type: count, doc: Starts at 0.}
  count: {type: count, doc: "Rows per page. Most lists default to 20, and none has a maximum."}
  used: {type: plain, doc: The metric's value with this event counted.}
  aggregationValue: {type: count, doc: "The value for a latest, max or sum metric. It overrides the value in the event's properties."}
  aggregationPropertyInt: {type: plain, doc: The value that the event added.}
  startValue: {type: count}
  endValue: {type: "count?-1", doc: The step's last unit; `None` on the open-ended last step.}
  standardStartValue: {type: count, doc: Units that are free before standard pricing starts.}
  memberLimit: {type: "count?-1", doc: "`None` is no limit."}
  cycleLimit: {type: "count?", doc: How many periods a recurring discount lasts. 0 or `None` is no limit.}
  userLimit: {type: "count?", doc: Uses for each customer. 0 or `None` is no limit.}
  subscriptionLimit: {type: "count?", doc: Uses for each subscription. 0 is no limit.}
  splitSequence: {type: "count?", doc: "The payment's place, from 1, among those that share an invoice."}
  codeLength: {type: count, doc: "The length of a whole code, prefix included; at most 190."}
  reconsumeCount: {type: count, name: retry_count}
  APIRateLimit: {type: count, name: api_rate_limit, doc: Calls per second that the licence allows on the cloud.}
  liveQuantity: {type: plain, doc: "Uses left, where the code has a quantity."}
  quotaAmount: {type: plain, doc: Units added; negative if taken away.}
  sort: {type: plain, doc: Higher numbers are listed later.}

  # Codes
  subscriptionStatus: {type: SubscriptionStatus}
  previousStatus: {type: SubscriptionStatus}
  subStatus: {type: SubscriptionStatus, name: subscription_status}
  sendStatus: {type: InvoiceSendStatus}
  bizType: {type: BusinessKind, name: business_kind}
  authorizeStatus: {type: AuthorizeStatus}
  timelineType: {type: TransactionKind, name: kind}
  timelineTypes: {type: TransactionKind, name: kinds}
  publishStatus: {type: PublishStatus}
  discountType: {type: DiscountKind}
  billingType: {type: DiscountBillingKind}
  planApplyType: {type: PlanApplyKind}
  userScope: {type: UserScope}
  metricType: {type: MetricKind}
  aggregationType: {type: AggregationKind}
  chargeType: {type: PricingKind}
  accountType: {type: CreditAccountKind}
  types: {type: CreditAccountKind, name: kinds}
  transactionType: {type: CreditTransactionKind}
  transactionTypes: {type: CreditTransactionKind}
  rechargeStatus: {type: RechargeStatus, name: status}
  gatewayType: {type: GatewayKind}
  totpType: {type: TotpKind}
  optAccountType: {type: ActorKind, name: actor_kind}
  effectImmediate: {type: UpdateTiming}
  intervalUnit: {type: "IntervalUnit?"}
  intervalUnits: {type: IntervalUnit}
  gatewayName: {type: GatewayName}
  gatewayNames: {type: plain, doc: "Gateway names, joined by commas; `*` is all."}
  validCountryCodes: {type: plain, doc: "Country codes, joined by commas; `*` is all."}
  defaultEmailGateway: {type: "EmailProvider?"}
  defaultGatewayName: {type: "VatProvider?"}
  availableGatewayNames: {type: VatProvider}
  validateGateway: {type: VatProvider}
  gasPayer: {type: "GasPayer?"}
  paymentUIMode: {type: PaymentUiMode, name: payment_ui_mode}
  trialDemand: {type: TrialDemand}
  language: {type: "Language?"}
  invoiceName: {type: InvoiceName}
  createFrom: {type: "InvoiceOrigin?"}
  sortField: {type: SortField, doc: "Unset, the newest rows come first."}
  sortType: {type: SortOrder, doc: Has no effect without a sort field.}
  permissions: {type: Permission}
  group: {type: PermissionGroup}
  quotaType: {type: QuotaKind}
  randomStyle: {type: RandomStyle}
  invoiceStatus: {type: ImportedInvoiceStatus, doc: Paid by default.}
  uploadType: {type: TaxUploadKind}
  events: {type: EventName}
  webhookEvents: {type: EventName}
  webhookEvent: {type: EventName}
  eventList: {type: EventName}

  # Secrets
  password: {type: secret}
  oldPassword: {type: secret}
  newPassword: {type: secret}
  verificationCode: {type: secret}
  totpCode: {type: secret}
  totpKey: {type: secret}
  totpResumeCode: {type: secret}
  totpUrl: {type: secret}
  setupToken: {type: secret}
  session: {type: secret}
  githubCode: {type: secret}
  googleCode: {type: secret}
  serverSideSecret: {type: secret}
  userPortalSecret: {type: secret}
  apiKey: {type: secret}
  apiSecret: {type: secret}
  oauthToken: {type: secret}
  paypalVaultId: {type: secret}
  paypalAgreementToken: {type: secret}
  token: {type: secret}
  clientToken: {type: secret}
  clientSession: {type: secret}
  secret: {type: secret}
  license: {type: secret}
  segmentServerSideKey: {type: secret}
  segmentUserPortalKey: {type: secret}
  zapierConnectUrl: {type: secret}
  authorizationUrl: {type: secret}
  accountNumber: {type: secret}
  iban: {type: secret}
  bic: {type: secret}
  swiftCode: {type: secret}
  bsbCode: {type: secret}
  ABARoutingNumber: {type: secret}
  CNAPS: {type: secret}
  gatewayInvoicePdf: {type: secret}
  sign: {type: secret, doc: The token that the other OAuth calls take in a header.}
  signature: {type: secret, doc: "Hex HMAC-SHA256, under the gateway's key, of UniBee's id, your external id and the Unix time, joined by vertical bars."}
  gatewayKey: {type: secret, doc: Masked in replies. A masked value that is sent back replaces the real one.}
  gatewaySecret: {type: secret, doc: Masked in replies. A masked value that is sent back replaces the real one.}
  webhookSecret: {type: secret, doc: Masked in replies. A masked value that is sent back replaces the real one.}
  exchangeRateApiKey: {type: secret, doc: Masked in replies. A masked value that is sent back replaces the real one.}
  sendGridKey: {type: secret, doc: Masked.}
  vatSenseKey: {type: secret, doc: Masked.}
  fiatExchangeApiKey: {type: secret, doc: Self-hosted 1.9.0 leaves this empty.}
  openApiKey: {type: secret, doc: Masked only in production.}
  analyticsHost: {type: secret, doc: A URL with a member's session in it.}
  optAccountId: {type: secret, name: actor_id, doc: Partly masked where it is an API key.}
  optAccount: {type: secret, name: actor, doc: Holds a partly masked API key where one acted.}
  link: {type: secret, doc: Anyone who has this URL can open it.}
  paymentLink: {type: secret, doc: Where the customer pays.}
  sendPdf: {type: secret, name: pdf_link, doc: Anyone who has this URL can read the invoice.}
  url: {type: secret}
  action: {type: secret, doc: What the gateway's own SDK needs to finish the payment.}
  body: {type: secret, doc: The JSON that was sent.}

  # JSON inside a string
  addonData: {type: "json [unibee.api.bean.PlanAddonParam]"}
  updateAddonData: {type: "json [unibee.api.bean.PlanAddonParam]"}
  features: {type: json any, doc: "Your own JSON, which a user's metrics carry too."}
  aggregationPropertyData: {type: json any, name: properties, doc: The properties that the event came with.}
  mamo: {type: plain, name: memo}

  # Spellings
  vATNumber: {type: plain, name: vat_number}
  whatsAPP: {type: plain, name: whatsapp}
  whatsApp: {type: plain, name: whatsapp}
  tikTok: {type: plain, name: tiktok}
  linkedIn: {type: plain, name: linkedin}
  LinkedIn: {type: plain, name: linkedin}
  weChat: {type: plain, name: wechat}
  metaData: {type: plain, name: metadata}
  upgradeLongPlanOnly: {type: plain, name: upgrade_longer_only, doc: Limits the code to upgrades to a longer period.}
  upgradeLongerOnly: {type: plain, doc: Limits the code to upgrades to a longer period.}
  globalTOPTEnabled: {type: plain, name: global_totp_enabled, doc: Whether every member must use a second factor.}
  globalUSVATActive: {type: plain, name: global_us_vat_active}
  globalUSVATConfig: {type: plain, name: global_us_vat_config}
  ustaxAlert: {type: plain, name: us_tax_alert}
  isBlankPasswd: {type: plain, name: has_no_password}
  quickBooksCompanyName: {type: plain, name: quickbooks_company_name}
  quickBooksLastSyncError: {type: plain, name: quickbooks_last_sync_error}
  quickBooksLastSynchronized: {type: plain, name: quickbooks_last_synchronized}
  optContent: {type: plain, name: operation}
  optTarget: {type: plain, name: target}
  deleteInclude: {type: plain, name: include_deleted}
  gatewayVATRule: {type: plain, name: gateway_vat_rules}
  noteLists: {type: plain, name: notes}
  subscriptionTimeLines: {type: plain, name: entries}
  paymentTimeLines: {type: plain, name: entries}
  unfinishedSubscriptionPendingUpdate: {type: plain, name: pending_update, doc: A change that waits for payment or for the period's end.}
  subscriptionPendingUpdate: {type: plain, name: pending_update}
  SubscriptionPendingUpdate: {type: plain, name: pending_update}
  UserPromoCreditAccount: {type: plain, name: credit_account}
  UserCreditAccount: {type: plain, name: credit_account}
  userMetricChargeForInvoice: {type: plain, name: metric_charges}
  groupPlanIntervalSelector: {type: plain, name: intervals}
  merchantMember: {type: plain, name: member}
  merchantMetric: {type: plain, name: metric}
  bizId: {type: plain, name: business_id}

  # Plain, with something to say
  metadata: {type: plain, doc: Your own keys. The server adds some of its own.}
  externalUserId: {type: plain, doc: Your own id for the user.}
  externalPlanId: {type: plain, doc: Your own id for the plan; unique.}
  externalSubscriptionId: {type: plain, doc: The subscription's id in the system that it came from.}
  externalEventId: {type: plain, doc: "Your own id for the event. With the user and the metric, it keeps a repeat from counting."}
  externalPaymentId: {type: plain, doc: "Your own id for the payment. A repeat fails with `Duplicate`, even if the first try failed."}
  externalRefundId: {type: plain, doc: Your own id for the refund; unique within its payment.}
  refundNo: {type: plain, doc: Your own number for the refund. A repeat fails with `Duplicate`.}
  idempotencyKey: {type: plain, doc: Up to 256 characters. A repeat with the same key gives the first result.}
  aggregationUniqueId: {type: plain, doc: The value for a count-unique metric. It overrides the value in the event's properties.}
  aggregationProperty: {type: plain, doc: The event property that is aggregated. Needed unless events are only counted.}
  metricProperties: {type: plain, doc: "A JSON object. A value that the metric adds up must be an integer. One that a count-unique metric counts must be a string."}
  advance: {type: plain, doc: "Switches on the user limit, the user scope and the upgrade rules."}
  upgradeOnly: {type: plain, doc: Limits the code to upgrades that keep the period's length.}
  planApplyGroup: {type: plain, doc: "Selects the plans, for a discount that applies by group."}
  applyPromoCredit: {type: plain, doc: "Unset, a preview follows the merchant's default but a submit spends none."}
  discountMessage: {type: plain, doc: "Why the discount code cannot be used, if it cannot."}
  vatNumberValidateMessage: {type: plain, doc: "Why the VAT number failed, if it did."}
  recurringDiscountCode: {type: plain, doc: The code that later periods will use.}
  autoCharge: {type: plain, doc: Whether this came from automatic billing. It does not say that money came in.}
  autoExchange: {type: plain, doc: "Follows the live rate, which needs an exchange-rate key."}
  manualPayment: {type: plain, doc: Leaves the invoice open instead of charging a saved method.}
  startIncomplete: {type: plain, doc: Puts the subscription in force before its first payment.}
  splitPayment: {type: plain, doc: "Gives a link for paying in parts, and charges nothing by itself."}
  freeInInitialPeriod: {type: plain, doc: Makes the first period free. It wins over a trial end.}
  productData: {type: plain, doc: The name and description that the gateway and the invoice show.}
  addonParams: {type: plain, name: addons}
  returnUrl: {type: plain, doc: Where the customer lands afterwards.}
  redirectUrl: {type: plain, doc: Where the customer lands afterwards.}
  cancelUrl: {type: plain, doc: Where the customer lands after giving up.}
  countryCode: {type: plain, doc: "Two letters, as in ISO 3166-1."}
  vatCountryCode: {type: plain, doc: "Two letters, as in ISO 3166-1."}
  countryConfig: {type: plain, doc: "Country codes, and whether the gateway serves each. One that is not listed is served."}
  gatewayPaymentType: {type: plain, doc: "One of the gateway's payment types, where it has several."}
  currencyExchange: {type: plain, doc: Conversions that the gateway applies before it charges.}
  multiCurrencies: {type: plain, doc: The plan's price in other currencies.}
  multiTrials: {type: plain, doc: Trial stages. The first stage overrides the plan's trial amount and trial duration.}
  billingIntervalMin: {type: plain, doc: "An ISO 8601 period, such as `P6M`. It overrides the other interval filters."}
  hardArchive: {type: plain, doc: Also stops the plan's subscriptions from renewing.}
  forceDelete: {type: plain, doc: Cancels the user's live subscriptions first.}
  finish: {type: plain, doc: "Issues the invoice at once, due in three days."}
  invoiceNow: {type: plain, ignored: true}
  prorate: {type: plain, ignored: true}
  reloadCache: {type: plain, doc: Counts again instead of reading the server's cache.}
  showZeroInvoice: {type: plain, doc: Whether lists include invoices whose total is zero. On by default.}
  upgradeProration: {type: plain, doc: Whether upgrades are prorated. On by default.}
  downgradeEffectImmediately: {type: plain, doc: "Off by default: a downgrade waits for the period's end."}
  invoiceEmail: {type: plain, doc: Whether customers get their invoices by email. On by default.}
  isAsync: {type: plain, doc: "Generates the codes in the background. Required for more than 1,000 codes."}
  codePrefix: {type: plain, doc: "Starts every code in the batch. Up to 20 characters, and fixed once made."}
  linkToLatestSubscription: {type: plain, doc: "Ties the invoice to the user's newest live subscription, whatever id is given."}
  userSnapshot: {type: plain, doc: The user as of the invoice. Its id is 0.}
  originalPaymentInvoice: {type: plain, doc: "On a credit note, the invoice that was refunded."}
  sendResult: {type: plain, doc: True even when the delivery failed.}
  logo: {type: plain, doc: An image in base64.}
  by: {type: plain, doc: Who made the change.}
  uniqueId: {type: plain, doc: The server's key against duplicates. It may be empty.}
  emails: {type: joined string, doc: "Up to 1,000 addresses."}

# Reviewed, and right as the contract has them.
plain: [
  # These are objects; the entries above cover the numbers and strings of the same names.
  events, license, metricLimit, permissions,

  accountHolder, activate, active, addon, addons, address, addresses, adminMember, aggregationPropertyString,
  allPlansAllowed, apiCredential, apiKeys, archived, attach, attachFile, authorizeComment, authorizeReason,
  authType, autoChargeEnabled, avatarUrl, bank, bankName, billingReason, bio, birthday, cancelReason,
  cancelSubscription, carryoverProrationEnabled, category, categoryList, chargeInvoice, chargePricing,
  checkAddressViaGateway, child, childCode, children, city, cloudFeatureAnalyticsEnabled, cname, cnameDomain,
  code, company, companyAddress, companyIssuer, companyLogo, companyName, companyRegistryCode,
  companyVatNumber, config, configs, content, countryName, creditAccount, creditAccounts, creditConfig,
  creditConfigs, creditConfigStatistics, creditNotes, creditPayout, creditRecharge, creditTransaction,
  creditTransactions, currencyConfigs, currencyExchangeEnabled, currentDevice, currentDeviceIdentity,
  currentIndex, CurrentUsedValue, currentValue, custom, defaultGatewayPaymentType, description,
  deviceIdentity, deviceList, discount, discountCode, discounts, displayName, domain, email, emailGateways,
  emailHistories, emailHistoryStatistics, emailSender, emailTemplateList, emailVerified, endpointList,
  endpointLogList, env, eventCharge, expired, externalCaptureId, externalTransactionId, extraMetricData,
  facebook, failureReason, familyName, file, finished, firstName, fromAddress, gateway,
  gatewayCurrencyExchange, gatewayIcons, gatewayLogo, gatewayPaymentId, gatewayPaymentTypes, gatewayRefundId,
  gateways, gatewaySorts, gatewayStatus, gatewayTemplateId, gatewayUserId, gatewayWebhookIntegrationLink,
  gatewayWebhookUrl, gatewayWebsiteLink, gender, givenName, global_us_vat_config, graduatedAmounts,
  graduatedStep, groupName, historyList, homeUrl, host, identity, ignoreVatNumber, image, imageUrl,
  internalName, invoice, invoicePdfGenerate, invoices, ipAddress, isChangeToLongPlan,
  isChangeToSameIntervalPlan, IsDefault, isDefault, isEU, isLatestPaidInvoice, isOwner, isPaid, isProd,
  isRedeemed, IsSetupFinished, issueAddress, issueCompanyName, issueLogo, issueRegNumber, issueVatNumber,
  isUpgrade, languageData, lastError, lastName, latestInvoice, limitStats, lineId, lines, locale,
  localizations, localizationVersion, localizationVersions, location, login, logoUrl, manualValidate, mark,
  member, memberEmail, memberFirstName, memberLastName, merchant, merchantCheckout, merchantCheckouts,
  merchantMemberEmail, merchantMembers, merchantMetricEvent, merchantMetricPlanLimit, merchantMetrics,
  merchantOperationLogs, merchantRoles, message, metadataOverride, metadataOverrideSuccess,
  meteredChargeStats, method, methodList, metricCharge, metricCode, metricDescription,
  metricLimitOverrideSuccess, metricLimits, metricMeteredCharge, metricName, metricPlanLimits,
  metricRecurringCharge, mobile, multiCurrencyConfigs, multiCurrencySnapshot, multiTrial, name, newEmail,
  nextPeriodInvoice, nexusAddresses, note, numberValidateHistoryList, oauthAccounts, onetimeAddons,
  openApiHost, otherPendingCryptoSubscription, otherSocialInfo, ownerEmail, parentTemplateCode, payment,
  paymentDetail, paymentDetails, paymentItems, payments, paymentType, pdfDescription, phone, picture, plan,
  PlanLimits, planMetricChargeConfigs, planMetricLimitConfigs, planName, plans, planSnapshot, previousAddons,
  previousPeriodUsed, previousPlan, privateSecretName, product, productDescription, productName, products,
  profession, promoCreditAccount, promoCreditAccounts, promoCreditPayout, promoCreditTransaction, proration,
  prorationRefundEnabled, provider, providerId, publicKeyName, quantityUsed, quotaAdjustments, rates, reason,
  recurringChargeStats, redeemedByEmail, redirectUri, refund, refundComment, refundCommentExplain,
  refundDetail, refundDetails, registrationNumber, Remarks, requestId, response, return_url, school,
  SearchKey, searchKey, sellOnUSOnly, sendInvoice, sendNote, sendUserEmail, setupGatewayPaymentTypes,
  showDetailItem, skipTLSVerify, smtpHost, source, stagingData, state, step, StripePaymentMethod,
  StripeUserId, subGateway, subGatewayName, subject, subscription, subscriptionName,
  subscriptionOnetimeAddons, subscriptionPendingUpdateDetails, subscriptions, success, Symbol, taxCode,
  taxJarApiKeys, telegram, template, templateAttachName, templateCode, templateContent, templateData,
  templateDescription, templateName, templates, templateTitle, tiktok, timeZone, title, toAddress,
  transferNumber, trials, underMaintenance, unit, updateAddons, updatePlan, uploadInvoiceToGateway, usedValue,
  user, userAccount, userAccounts, userDiscounts, userHistoryMetric, userInfo, userMetric, username, userName,
  useTLS, usVATConfig, valid, validateMessage, VariableGroups, variableName, variables, vatCountryList,
  vatCountryName, vatEnable, vatNumber, vatNumberValidate, vatSupport, verified, verifiedEmail, version,
  versionEnable, versionName, webhookEndpointUrl, webhookUrl, zapierCredential, zipCode,
]
