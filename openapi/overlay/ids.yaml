# One newtype for each kind of id.
UserId: {wire: integer, doc: A customer's id. Values start above 2^31.}
PlanId: {wire: integer, doc: The id of a plan or an addon.}
ProductId: {wire: integer, doc: "A product's id. 0 is the built-in default product, not \"none\"."}
GatewayId: {wire: integer, doc: The id of one configured payment gateway.}
MerchantId: {wire: integer, doc: The id of a merchant account.}
MemberId: {wire: integer, doc: The id of a member of the merchant's team.}
RoleId: {wire: integer, doc: The id of a team role.}
MetricId: {wire: integer, doc: The id of a billable metric. Usage events name a metric by its code instead.}
MetricEventId: {wire: integer, doc: UniBee's number for a usage event.}
MetricPlanLimitId: {wire: integer, doc: The id of one metric's limit on one plan.}
DiscountId: {wire: integer, doc: "The id of a discount code, a batch of codes or a code in a batch."}
CheckoutId: {wire: integer, doc: The id of a hosted checkout page's configuration.}
CreditAccountId: {wire: integer, doc: The id of one user's credit balance in one currency.}
WebhookEndpointId: {wire: integer, doc: The id of a URL that receives webhooks.}
WebhookLogId: {wire: integer, doc: The id of one delivery attempt.}
VatValidationId: {wire: integer, doc: The id of a stored VAT number check.}
OnetimeAddonPurchaseId: {wire: integer, doc: The id of one purchase of a one-time addon.}
SubscriptionId: {wire: string, doc: A subscription's id.}
InvoiceId: {wire: string, doc: "The id of an invoice or a credit note. It is text, although it holds digits."}
PaymentId: {wire: string, doc: A payment's id.}
RefundId: {wire: string, doc: A refund's id.}
PendingUpdateId: {wire: string, doc: The id of a requested change to a subscription.}
PaymentMethodId: {wire: string, doc: The gateway's id for a saved card or account.}
CreditTransactionId: {wire: string, doc: The id of one change to a credit balance.}
CreditRechargeId: {wire: string, doc: The id of a purchase of credit.}
EmailVersionId: {wire: string, doc: The id of one set of translations of an email template.}
