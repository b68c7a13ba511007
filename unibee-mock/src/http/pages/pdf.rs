//! An invoice as a small PDF: plain text in a font that every reader has.

use pdf_writer::{Content, Finish, Name, Pdf, Rect, Ref, Str};

use crate::billing::invoice::{Invoice, InvoiceStatus};
use crate::billing::{MERCHANT_NAME, calendar, money};

/// An A4 page, in points.
const WIDTH: f32 = 595.0;
const HEIGHT: f32 = 842.0;
const MARGIN: f32 = 56.0;

const FONT: Name = Name(b"F1");
const FONT_SIZE: f32 = 10.0;
const LINE_HEIGHT: f32 = 14.0;
const LINES_PER_PAGE: usize = 50;

/// Every character has the same width, so padding lines the amounts up.
const LABEL_WIDTH: usize = 56;
const AMOUNT_WIDTH: usize = 24;

pub fn render(invoice: &Invoice) -> Vec<u8> {
    let mut next = Ref::new(1);
    let catalog = next.bump();
    let page_tree = next.bump();
    let font = next.bump();
    let mut pdf = Pdf::new();
    pdf.catalog(catalog).pages(page_tree);
    pdf.type1_font(font).base_font(Name(b"Courier")).encoding_predefined(Name(b"WinAnsiEncoding"));

    let mut pages = Vec::new();
    for lines in text_of(invoice).chunks(LINES_PER_PAGE) {
        let id = next.bump();
        let contents = next.bump();
        let mut page = pdf.page(id);
        page.parent(page_tree).media_box(Rect::new(0.0, 0.0, WIDTH, HEIGHT)).contents(contents);
        page.resources().fonts().pair(FONT, font);
        page.finish();
        pdf.stream(contents, &page_content(lines));
        pages.push(id);
    }
    pdf.pages(page_tree).count(pages.len() as i32).kids(pages);
    pdf.finish()
}

fn text_of(invoice: &Invoice) -> Vec<String> {
    let kind = if invoice.is_credit_note() { "Credit note" } else { "Invoice" };
    let status = match invoice.status {
        InvoiceStatus::Preview | InvoiceStatus::Draft => "draft",
        InvoiceStatus::Open => "awaiting payment",
        InvoiceStatus::Paid if invoice.is_credit_note() => "refunded",
        InvoiceStatus::Paid => "paid",
        InvoiceStatus::Failed => "failed",
        InvoiceStatus::Cancelled => "cancelled",
    };
    let bill = &invoice.bill;
    let row = |(label, amount): (&str, i64)| {
        let price = money::with_currency_code(amount, &bill.currency);
        format!("{label:<LABEL_WIDTH$.LABEL_WIDTH$}{price:>AMOUNT_WIDTH$}")
    };
    let mut lines = vec![
        format!("{kind} {}", invoice.invoice_id),
        format!("From:   {MERCHANT_NAME} (a test document of unibee-mock)"),
        format!("To:     {}", invoice.send_email),
        format!("Date:   {}", calendar::date(invoice.create_time)),
        format!("Status: {status}"),
        String::new(),
    ];
    lines.extend(bill.breakdown().chain([("Total", bill.total_amount)]).map(row));
    lines
}

fn page_content(lines: &[String]) -> Vec<u8> {
    let mut content = Content::new();
    content.begin_text().set_font(FONT, FONT_SIZE).next_line(MARGIN, HEIGHT - MARGIN);
    for line in lines {
        content.show(Str(&latin_1(line))).next_line(0.0, -LINE_HEIGHT);
    }
    content.end_text();
    content.finish().into_vec()
}

/// The font has no other characters, so they become question marks.
fn latin_1(text: &str) -> Vec<u8> {
    let byte = |character: char| u8::try_from(character).ok().filter(|_| !character.is_control());
    text.chars().map(|character| byte(character).unwrap_or(b'?')).collect()
}
