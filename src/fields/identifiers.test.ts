import { expect, test } from "vitest";
import { isIdentifier } from "./identifiers";

const field = (label, name = null) => ({
  labels: [{ textContent: label }],
  getAttribute: (key) => (key === "name" ? name : null),
});

// prettier-ignore
test.each([
  "Invoice no.", "Account number *", "Order #", "Customer ID", "Payment reference", "SKU", "Policy number (see letter, top right)",
  "Rechnungsnummer", "Konto-Nr.", "Kundennr.", "Número de factura", "Nº de cuenta", "N° de commande", "Numéro de facture",
  "Número do pedido", "Nº da conta", "Номер счёта", "№ заказа", "ИНН", "請求書番号", "口座番号", "订单号", "发票号码", "用户ID",
  "رقم الفاتورة", "رقم الحساب",
])("%s identifies something", (label) => expect(isIdentifier(field(label))).toBe(true));

// prettier-ignore
test.each([
  "Number of orders", "No. of invoices", "Invoice amount", "Invoice total", "Account balance", "Order quantity", "Number", "Amount paid",
  "Anzahl Rechnungen", "Rechnungsbetrag", "Número de pedidos", "Número de personas", "Nombre de factures", "Número de contas",
  "Сумма счёта", "Количество номеров", "Цена за номер", "請求金額", "订单金额", "مبلغ الفاتورة", "Price per serial number", "Pipe ID (mm)", "Weight of part #", "Количество гостей в номер", "رقم الأعمال",
])("%s is a quantity", (label) => expect(isIdentifier(field(label))).toBe(false));

test("a name counts, but not against a label for something else", () => {
  expect(
    [
      field("", "order[invoiceNumber]"),
      field("", "user_id"),
      field("Invoice", "invoice_no"),
      field("Hours", "hours[project_id]"),
    ].map(isIdentifier),
  ).toEqual([true, true, true, false]);
});
