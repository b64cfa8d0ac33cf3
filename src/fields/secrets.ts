import { isTextHidden } from "../platform/dom";
import { labelsOf, namesOf } from "./names";

/** These count inside a longer word too. */
const SECRET_STEMS = "passw,passcode,secret,kennw,contrase,de passe,парол,كلمة,パスワ,暗証,密码".split(",");
const SECRET_WORDS = "senha,pw,pwd,pin,otp,totp,cvc,cvv,csc,ssn,tan".split(",");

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
