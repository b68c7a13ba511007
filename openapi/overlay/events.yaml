# Webhook events by their name on the wire. `payload` is a schema, or `any`.

subscription.created:
  name: SubscriptionCreated
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.activated:
  name: SubscriptionActivated
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: The first payment came in, or a trial began.

subscription.updated:
  name: SubscriptionUpdated
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: Also sent when a subscription becomes incomplete.

subscription.cancelled:
  name: SubscriptionCancelled
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.expired:
  name: SubscriptionExpired
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.failed:
  name: SubscriptionFailed
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.auto_renew.success:
  name: SubscriptionAutoRenewSucceeded
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.auto_renew.failure:
  name: SubscriptionAutoRenewFailed
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.end.of.this.cycle:
  name: SubscriptionCancelScheduled
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: The subscription was set to end when its current period does.

subscription.resume.end.of.this.cycle:
  name: SubscriptionCancelUnscheduled
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: A cancellation at the period's end was undone.

subscription.import.created:
  name: SubscriptionImported
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.import.override:
  name: SubscriptionImportOverwritten
  payload: unibee.api.bean.detail.SubscriptionDetail

subscription.track:
  name: SubscriptionTrack
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: Daily, from 15 days before the period's end to 15 days after.

subscription.track.willcancel:
  name: SubscriptionTrackWillCancel
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: The daily reminder for a subscription that is set to end.

subscription.track.user.outofsubscribe:
  name: SubscriptionTrackUserUnsubscribed
  payload: unibee.api.bean.detail.SubscriptionDetail
  doc: The daily reminder for a user with no live subscription.

subscription.latest_invoice.track:
  name: SubscriptionLatestInvoiceTrack
  payload: any
  doc: Can be subscribed to, but no known server sends it, so its shape is unknown.

subscription.pending_update.create:
  name: PendingUpdateCreated
  payload: unibee.api.bean.detail.SubscriptionPendingUpdateEvent

subscription.pending_update.success:
  name: PendingUpdateSucceeded
  payload: unibee.api.bean.detail.SubscriptionPendingUpdateEvent

subscription.pending_update.cancelled:
  name: PendingUpdateCancelled
  payload: unibee.api.bean.detail.SubscriptionPendingUpdateEvent

subscription.onetime_addon.created:
  name: OnetimeAddonCreated
  payload: unibee.api.bean.detail.SubscriptionOnetimeAddonDetail

subscription.onetime_addon.success:
  name: OnetimeAddonSucceeded
  payload: unibee.api.bean.detail.SubscriptionOnetimeAddonDetail

subscription.onetime_addon.cancelled:
  name: OnetimeAddonCancelled
  payload: unibee.api.bean.detail.SubscriptionOnetimeAddonDetail

subscription.onetime_addon.expired:
  name: OnetimeAddonExpired
  payload: unibee.api.bean.detail.SubscriptionOnetimeAddonDetail

user.created:
  name: UserCreated
  payload: unibee.api.bean.detail.UserAccountDetail

user.updated:
  name: UserUpdated
  payload: unibee.api.bean.detail.UserAccountDetail

user.metric.update:
  name: UserMetricUpdated
  payload: unibee.api.bean.detail.UserMetric
  doc: Comes paired with `UserSubscriptionUpdated`.

user.subscription.update:
  name: UserSubscriptionUpdated
  payload: unibee.api.bean.detail.UserMetric
  doc: Comes paired with `UserMetricUpdated`.

payment.created:
  name: PaymentCreated
  payload: unibee.api.bean.detail.PaymentDetail

payment.authorised.need:
  name: PaymentNeedsAuthorization
  payload: unibee.api.bean.detail.PaymentDetail
  doc: The customer must act, as for 3-D Secure.

payment.success:
  name: PaymentSucceeded
  payload: unibee.api.bean.detail.PaymentDetail

payment.cancelled:
  name: PaymentCancelled
  payload: unibee.api.bean.detail.PaymentDetail

payment.failure:
  name: PaymentFailed
  payload: unibee.api.bean.detail.PaymentDetail

refund.created:
  name: RefundCreated
  payload: unibee.api.bean.detail.RefundDetail

refund.success:
  name: RefundSucceeded
  payload: unibee.api.bean.detail.RefundDetail

refund.failure:
  name: RefundFailed
  payload: unibee.api.bean.detail.RefundDetail

refund.cancelled:
  name: RefundCancelled
  payload: unibee.api.bean.detail.RefundDetail

refund.reversed:
  name: RefundReversed
  payload: unibee.api.bean.detail.RefundDetail

invoice.created:
  name: InvoiceCreated
  payload: unibee.api.bean.detail.InvoiceDetail

invoice.process:
  name: InvoiceProcessing
  payload: unibee.api.bean.detail.InvoiceDetail
  doc: Issued, and waiting for payment.

invoice.paid:
  name: InvoicePaid
  payload: unibee.api.bean.detail.InvoiceDetail
  doc: The invoice is settled, on time or late; its total may be zero. The server also sends this name for a refund's credit note, which is parsed as `EventKind::CreditNoteRefunded` instead.

invoice.cancelled:
  name: InvoiceCancelled
  payload: unibee.api.bean.detail.InvoiceDetail

invoice.failed:
  name: InvoiceFailed
  payload: unibee.api.bean.detail.InvoiceDetail

invoice.reversed:
  name: InvoiceReversed
  payload: unibee.api.bean.detail.InvoiceDetail
  doc: Sent only when an operator replays it; a late payment comes as `InvoicePaid`.
