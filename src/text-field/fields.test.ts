import { expect, test, vi } from "vitest";
import { mayBeRead } from "./fields";

vi.mock("../fields/exclusion", () => ({ exclusionOf: () => undefined }));
vi.stubGlobal("getComputedStyle", () => ({ getPropertyValue: () => "" }));

function isWatched(textContent: string, own: object = { inputMode: "decimal" }): boolean {
  const input = { labels: [{ textContent }], getAttribute: (name: string) => Reflect.get(own, name), ...own };
  return mayBeRead(input as unknown as HTMLInputElement);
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
