import { isTextHidden } from "./dom";

/** These count inside a longer word too. */
const SECRET_STEMS = "passw,passcode,secret,kennw,contrase,de passe,парол,كلمة,パスワ,暗証,密码".split(",");
const SECRET_WORDS = "senha,pw,pwd,pin,otp,totp,cvc,cvv,csc,ssn,tan".split(",");

/** What the markup calls the field, with `cardNumber` and `card_number` as two words. */
export function namesOf(element: Element): string {
  const names = ["name", "id", "placeholder", "aria-label", "autocomplete"].map((name) => element.getAttribute(name));
  return names.join().replace(/_|(?<=[a-z])(?=[A-Z\d])/g, " ");
}

/** The text of the field's labels. */
export function labelsOf(element: Element): string {
  const ids = element.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const named = ids.map((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id));
  return [...((element as HTMLInputElement).labels ?? []), ...named].map((label) => label?.textContent).join();
}

function namesSecret(names: string): boolean {
  const lower = names.toLowerCase();
  return (
    SECRET_STEMS.some((stem) => lower.includes(stem)) || lower.split(/\W+/).some((word) => SECRET_WORDS.includes(word))
  );
}

/** True for a field that may hold a password, a PIN or a one-time code. It reads labels and styles, so it is slow. */
export function isSecret(element: Element): boolean {
  const isPassword = (element as HTMLInputElement).type === "password";
  return isPassword || namesSecret(`${namesOf(element)},${labelsOf(element)}`) || isTextHidden(element);
}
