# What each resource is for.
auth: Logins and sign-ups for team members. These need no key.
checkouts: Hosted checkout pages.
credits: Prepaid and promotional credit.
discount_batches: Many single-use codes made from one template.
discounts: Discount codes.
emails: "Email to customers: providers, templates and history."
gateways: Payment gateways.
integrations: Accounting and analytics services.
invoices: Invoices and credit notes.
members: The merchant's team. Many of these need a member's token rather than an API key.
merchant: Your company's account, licence and general settings.
metric_events: Single usage events. `Client::usage` is the easier way to record them.
metrics: Billable metrics, their limits, and usage so far.
payments: One-time payments and saved payment methods.
plans: Plans and addons. A plan is sold only once it is activated.
products: Families of plans.
refunds: Refunds of payments. To refund by invoice, see `invoices().refund`.
roles: What team members may do.
searches: One search over users and invoices.
sessions: Links that log a customer in to UniBee's hosted pages.
subscriptions: Subscriptions, from the first preview to the last invoice.
users: Customers.
vat: VAT and US sales tax.
webhooks: Where UniBee sends events. To receive them, see the `webhook` module.
