import { expect, test, vi } from "vitest";
import { mayBeWatched, purposeOf } from "./purpose";

vi.mock("./exclusion", () => ({ exclusionOf: () => undefined }));
vi.stubGlobal("getComputedStyle", () => ({ getPropertyValue: () => "" }));

function isWatched(textContent: string, own: object = { inputMode: "decimal" }): boolean {
  const input = { labels: [{ textContent }], getAttribute: (name: string) => Reflect.get(own, name), ...own };
  return mayBeWatched(input as unknown as HTMLInputElement);
}

test.each(["One-time donation", "Gift card value", "Mobile top-up", "Phone bill", "Time spent"])(
  "“%s” is watched where it asks for a decimal keypad",
  (label) => expect([isWatched(label), isWatched(label, {})]).toEqual([true, false]),
);

// prettier-ignore
test.each([
  "Card number", "Credit card", "Card verification value", "One-time code", "Start time", "Time of arrival",
  "Phone no.", "Date of birth", "IP address", "Gift card PIN",
  "Passwort", "Kennwort", "Contraseña", "Mot de passe", "Senha", "Пароль", "كلمة المرور", "パスワード", "暗証番号", "密码",
])("“%s” is never watched", (label) => expect(isWatched(label)).toBe(false));

test("a name does not qualify the id that follows it", () => {
  expect(isWatched("", { inputMode: "decimal", name: "card", id: "first" })).toBe(false);
});

function purposeOfNumberField(textContent: string) {
  const own = { localName: "input", type: "number", min: "", max: "", step: "" };
  return purposeOf({ ...own, labels: [{ textContent }], getAttribute: (name) => own[name] ?? null });
}

// prettier-ignore
test.each([
  "Security code", "Verification code", "Social security number", "Social Security #", "Enter the 6-digit code", "2FA",
  "Code (CVV)", "Passport no.", "Tax ID", "Card number", "IBAN", "Bestätigungscode", "Sozialversicherungsnummer",
  "Code de sécurité", "Numéro de sécurité sociale", "Código de verificación", "Código de segurança", "CPF",
  "Код подтверждения", "認証コード", "短信验证码", "رمز التحقق", "请输入PIN码", "CVV码", "Credit card", "Credit card no.",
])("a number field for “%s” is a secret", (label) => expect(purposeOfNumberField(label)).toBe("secret"));

// prettier-ignore
test.each([
  "Security deposit", "Social security tax", "Credit card balance", "Engine size (cc)", "Spin rate", "Distance",
  "Credit card payment", "Monthly Social Security", "Engine cc", "National idle time", "Discount with code",
])("a number field for “%s” is a quantity", (label) => expect(purposeOfNumberField(label)).toBe("quantity"));
