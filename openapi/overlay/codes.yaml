# Code tables. A value is its code, or its code and a doc. Every table is open.

SubscriptionStatus:
  doc: Where a subscription stands.
  values:
    Init: [0, Just stored; not yet billed.]
    Pending: [1, Waits for its first payment.]
    Active: [2, In force. API keys and webhooks see an incomplete subscription as active too.]
    PendingInactive: [3, The server no longer uses this status.]
    Cancelled: 4
    Expired: [5, Lapsed without payment.]
    Suspended: 6
    Incomplete: [7, "In force although a payment is still due. Replies show this status only to a member's token, but a list can be filtered by it with an API key too."]
    Processing: [8, "A slow payment, such as a wire transfer, is under way."]
    Failed: [9, The first payment never came.]

SubscriptionKind:
  doc: Who runs a subscription's billing cycle.
  values:
    Gateway: 0
    UniBee: [1, Every new subscription.]

PendingUpdateStatus:
  doc: Where a change to a subscription stands.
  values:
    Init: 0
    Pending: [1, Waits for its payment or for the period's end.]
    Finished: [2, Applied.]
    Cancelled: 3

UpdateTiming:
  doc: When a requested change takes effect.
  values:
    Automatic: [0, Upgrades now; downgrades as the merchant's configuration says.]
    Now: [1, "At once, with proration."]
    NextPeriod: 2

TimelineStatus:
  doc: The status of one entry in a subscription's history.
  values:
    Pending: 0
    Processing: [1, The entry that is in effect now.]
    Finished: 2
    Cancelled: 3
    Expired: 4
    Failed: 5

OnetimeAddonStatus:
  doc: Where the purchase of a one-time addon stands.
  values:
    Created: [1, Not paid yet.]
    Paid: 2
    Cancelled: 3
    Expired: [4, A purchase whose payment failed has this status too.]

InvoiceStatus:
  doc: Where an invoice or a credit note stands.
  values:
    Init: [0, "A preview, which is not stored."]
    Pending: [1, A draft that can still be edited.]
    Processing: [2, "Issued, and waiting for payment."]
    Paid: [3, "On a credit note: refunded."]
    Failed: 4
    Cancelled: 5
    Reversed: [6, Money came in just as the invoice failed or was cancelled.]

InvoiceSendStatus:
  doc: Whether an invoice was emailed.
  values:
    Unsent: 0
    Sent: 1
    NotNeeded: 2

InvoiceKind:
  doc: Whether an invoice list shows invoices or credit notes.
  values:
    Payment: [0, Invoices.]
    Refund: [1, Credit notes.]

BusinessKind:
  doc: What a charge was for.
  values:
    OneTime: 1
    ManualInvoice: 2
    Subscription: 3
    CreditRecharge: 4

InvoiceChargeKind:
  doc: The step in a subscription's life that an invoice bills.
  values:
    OneTime: 0
    NewSubscription: 1
    Upgrade: 2
    Downgrade: 3
    Renewal: [4, Renewed by a call.]
    Cycle: [5, Renewed by the schedule.]

PaymentStatus:
  doc: Where a payment stands.
  values:
    Created: [10, Not paid yet.]
    Success: 20
    Failed: 30
    Cancelled: 40

AuthorizeStatus:
  doc: How far a card authorization has come.
  values:
    Waiting: 0
    Authorized: 1
    CaptureRequested: 2

RefundStatus:
  doc: Where a refund stands.
  values:
    Created: [10, Requested; the money has not gone back yet.]
    Success: 20
    Failed: 30
    Cancelled: 40
    Reversed: 50

RefundKind:
  doc: How the money goes back.
  values:
    Gateway: 1
    Marked: [2, Outside UniBee; only recorded here.]

TransactionStatus:
  doc: Where an entry in the payment timeline stands.
  values:
    Pending: 0
    Success: 1
    Failure: [2, Also a payment that was cancelled with no reason.]
    Cancelled: 3

TransactionKind:
  doc: The direction of an entry in the payment timeline.
  values:
    Payment: 0
    Refund: 1

PlanKind:
  doc: How a plan is sold.
  values:
    Main: [1, A subscription's base. Only these have trials and metered charges.]
    RecurringAddon: [2, "Billed with a main plan, each period."]
    OneTime: 3

PlanStatus:
  doc: Where a plan stands.
  values:
    Editing: [1, "A draft, which cannot be sold until it is activated."]
    Active: 2
    Inactive: 3
    SoftArchived: [4, Closed to new subscribers.]
    HardArchived: [5, "Closed, and its subscriptions do not renew."]

PublishStatus:
  doc: Whether customers see a plan in the portal.
  values:
    Unpublished: 1
    Published: 2

AddonBindingAction:
  doc: What to do with the addons given.
  values:
    Replace: 0
    Add: 1
    Remove: 2

ProductStatus:
  doc: Whether a product is in use.
  values:
    Active: 1
    Inactive: 2

DiscountStatus:
  doc: Where a discount code stands.
  values:
    Editable: [1, "A draft, which works only once activated."]
    Active: 2
    Deactivated: 3
    Expired: 4
    Archived: [10, Deleted.]

DiscountKind:
  doc: How a discount is worked out.
  values:
    Percentage: 1
    FixedAmount: 2

DiscountBillingKind:
  doc: How many invoices a discount reduces.
  values:
    OneTime: 1
    Recurring: [2, "Each period's, up to the cycle limit."]

UserBillingKind:
  doc: How a user is billed. The numbers are the reverse of a discount's.
  values:
    Unspecified: 0
    Recurring: 1
    OneTime: 2

PlanApplyKind:
  doc: Which plans a discount covers.
  values:
    All: [0, Becomes `Listed` if plan ids are given.]
    Listed: 1
    AllButListed: 2
    Group: 3
    AllButGroup: 4

UserScope:
  doc: Who may use a discount.
  values:
    All: 0
    NewUsers: 1
    Renewals: [2, Renewals and plan changes.]

DiscountOrigin:
  doc: How a discount code came to be.
  values:
    Ordinary: 0
    Inline: [1, Made from a discount given inside a call.]
    BatchTemplate: 2
    BatchChild: 3

DiscountUseStatus:
  doc: Whether a use of a discount still counts.
  values:
    Applied: 1
    RolledBack: 2

MetricKind:
  doc: What a metric does with usage.
  values:
    Limit: [1, "Refuses usage over the plan's limit, each period."]
    MeteredCharge: [2, Bills each period's usage.]
    RecurringCharge: [3, Bills a running total that no period resets.]
    RecurringLimit: [4, A limit that carries over. Cloud only.]

AggregationKind:
  doc: How a metric's events make one value.
  values:
    Count: 1
    CountUnique: 2
    Latest: 3
    Max: 4
    Sum: 5

PricingKind:
  doc: How usage is priced.
  values:
    Standard: [0, "A fixed price for each unit beyond a free allowance."]
    Graduated: [1, A price for each step.]

CreditAccountKind:
  doc: What a credit balance holds.
  values:
    Main: [1, "Prepaid money, counted in minor units."]
    Promo: [2, "Promotional credits, counted in whole credits."]

CreditTransactionKind:
  doc: Why a credit balance changed.
  values:
    RechargeIn: 1
    PaymentOut: 2
    RefundIn: 3
    WithdrawalOut: 4
    FailedWithdrawalIn: 5
    AdminChange: 6
    RechargeRefundOut: 7

RechargeStatus:
  doc: Where a purchase of credit stands.
  values:
    InProgress: 10
    Success: 20
    Failed: 30

GatewayKind:
  doc: How a gateway takes money.
  values:
    Card: 1
    Crypto: 2
    WireTransfer: 3
    PayPal: 4
    Credit: 5
    AlipayPlus: 6
    Hyperswitch: [7, Cloud only.]
    External: [8, Your own integration reports the results. Cloud only.]

AccountStatus:
  doc: Whether a user or a member may act.
  values:
    Active: 0
    Suspended: 2

UserKind:
  doc: Whether a customer is a person or a company.
  values:
    Unspecified: [0, What a new user has.]
    Individual: 1
    Business: 2

TotpKind:
  doc: The authenticator app behind a member's second factor.
  values:
    Off: 0
    Google: [1, "Google Authenticator, or any generic authenticator app."]
    Microsoft: 2
    Authy: 3
    OnePassword: 4
    LastPass: 5
    FreeOtp: 6
    Other: 7

ActorKind:
  doc: Who performed the action in an audit log entry.
  values:
    Member: 0
    User: 1
    ApiKey: 2
    System: 3

EmailStatus:
  doc: Whether an email went out.
  values:
    Pending: 0
    Success: 1
    Failure: 2

WebhookEndpointKind:
  doc: What receives an endpoint's events.
  values:
    Webhook: 0
    Zapier: 1

VatValidationStatus:
  doc: The verdict of a stored VAT number check, as a filter.
  values:
    Invalid: 0
    Valid: 1

IntervalUnit:
  doc: The unit of a billing period.
  values:
    Day: [day, Up to 365 of them.]
    Week: [week, Up to 52.]
    Month: [month, Up to 12.]
    Year: [year, Exactly 1.]

GatewayName:
  doc: A payment provider.
  values:
    Stripe: stripe
    PayPal: paypal
    WireTransfer: wire_transfer
    Changelly: changelly
    Unitpay: unitpay
    Payssion: payssion
    Cryptadium: cryptadium
    Alipay: alipay
    AlipayPlus: alipay+
    Bank131: bank131
    SberPay: sberpay
    FireKassa: firekassa
    MulenPay: mulenpay
    AliKassa: alikassa
    Blockonomics: blockonomics
    Coinbase: [coinbase, Internal to the server.]
    Credit: [credit, Internal to the server.]
    Autotest: [autotest, The server's own test gateway.]
    AutotestCrypto: [autotest_crypto, The server's own test gateway.]
    Invalid: [invalid, The server's stand-in for a provider that it does not know.]

EmailProvider:
  doc: A service that sends the merchant's email.
  values:
    SendGrid: sendgrid
    Smtp: [smtp, Cloud only.]

VatProvider:
  doc: A service that checks tax numbers and rates.
  values:
    VatSense: vatsense
    TaxJar: [TaxJar, Cloud only.]

GasPayer:
  doc: Who bears the network fee of a crypto payment.
  values:
    Merchant: merchant
    User: user

PaymentUiMode:
  doc: Where the customer enters payment details.
  values:
    Hosted: [hosted, On the gateway's page. The default.]
    Embedded: embedded
    Custom: custom

TrialDemand:
  doc: What a customer must give before a trial starts.
  values:
    Nothing: ""
    PaymentMethod: paymentMethod

Language:
  doc: The language of a customer's emails and pages.
  values:
    English: en
    Russian: ru
    Vietnamese: vi
    Chinese: [cn, Not the ISO code.]
    Portuguese: pt
    Japanese: ja
    German: de
    French: fr
    Italian: it
    Spanish: es
    Swedish: sv
    Norwegian: no
    Hindi: hi
    Thai: th
    Korean: ko
    Arabic: ar
    Turkish: tr
    Dutch: nl

InvoiceName:
  doc: "Why an invoice was raised. A manual invoice has free text here: read `as_str()`."
  values:
    SubscriptionCreate: SubscriptionCreate
    SubscriptionCycle: SubscriptionCycle
    SubscriptionRenew: SubscriptionRenew
    SubscriptionUpdate: SubscriptionUpdate
    SubscriptionDowngrade: SubscriptionDowngrade
    OnetimeAddonPurchase: OneTimeAddonPurchase-Subscription
    CreditNote: Credit Note

InvoiceOrigin:
  doc: "What raised an invoice. A credit note has its refund's reason here: read `as_str()`."
  values:
    AutoRenew: AutoRenew
    Admin: Admin

EmailTemplateStatus:
  doc: Whether an email template is in use.
  values:
    Active: Active
    Inactive: InActive

SearchMatchKind:
  doc: What an exact search match is.
  values:
    User: user
    Invoice: invoice

SortField:
  doc: "A column to sort a list by. Each list accepts only some of these. For a column that is not named here, use `SortField::from`."
  values:
    Created: gmt_create
    Modified: gmt_modify
    Id: [id, Gives the two credit lists a stable order.]
    UserId: user_id
    InvoiceId: invoice_id
    PeriodEnd: period_end
    TotalAmount: total_amount

SortOrder:
  doc: The direction of a sort.
  values:
    Ascending: asc
    Descending: desc

Permission:
  doc: Something that a role may do.
  values:
    Access: access
    Read: read
    Write: write
    Download: download

PermissionGroup:
  doc: An area of the admin portal.
  values:
    Plan: plan
    BillableMetric: billable-metric
    DiscountCode: discount-code
    Subscription: subscription
    Invoice: invoice
    Transaction: transaction
    User: user
    Admin: admin
    MyAccount: my-account
    Report: report
    Configuration: configuration
    ActivityLogs: activity-logs
    Analytics: analytics

QuotaKind:
  doc: Where extra quota came from.
  values:
    Carryover: [carryover, Left over from the period before.]
    Manual: manual

RandomStyle:
  doc: The characters in a generated code's random part.
  values:
    Auto: [auto, Follows the style of the code's prefix.]
    Numeric: numeric
    Lower: lower
    Upper: upper

ImportedInvoiceStatus:
  doc: How an imported invoice ended.
  values:
    Paid: paid
    Failed: failed
    Cancelled: cancelled

TaxUploadKind:
  doc: What was reported to the US tax provider.
  values:
    Payment: PaymentUpload
    Refund: RefundUpload

ExternalGatewayStatus:
  doc: The result that UniBee recorded for an external gateway's report.
  values:
    Success: success
    Failed: failed
