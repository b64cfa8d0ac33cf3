import { isTextHidden } from "../platform/dom";
import { namesAndLabelsOf, wordsIn } from "./names";

// An idle frame loads this file, so the patterns stay text until a field is looked at.

export const CARD_NUMBER =
  "(?:card|cc) ?(?:number|num|no|nr)|(?:credit|debit) ?card(?= $| n[uor])|iban|(?:kredit)?kartennummer|n[uú]m[eé]ro d[eo] (?:carte|tarjeta|cartão)|номер карты";

/** Each counts inside a longer word too, unless it has a space at that end. */
const SECRETS = [
  "passw|passcode|secret|kennw|geheim|contrase|de passe|парол|كلمة|パスワ|暗証|密码",
  String.raw`\b(?:senha|pw|pwd|pin|otp|totp|2fa|mfa|cvc|cvv|cvn|csc|tan|ssn|itin|cpf)\b| (?:пин|снилс) `,
  // One-time codes, and the code on a card.
  String.raw`(?:security|verif\w+|confirm\w*|auth|authentic\w+|authori[sz]ation|activation|access|login|recovery|backup|sms|one ?time|digit) ?code`,
  "card (?:verification|security)|(?:sicherheits|bestätigungs|verifizierungs|einmal|zugangs) ?code|prüf(?:nummer|ziffer)",
  "c[oó]d(?:e|igo) (?:de )?(?:s[eé][cg]ur|v[eé]rif|confi)|cryptogramme|код (?:безопасности|подтверждения|из)|проверочный код",
  "(?:セキュリティー?|認証|確認)コード|認証番号|验证码|安全码|رمز (?:التحقق|الأمان|التأكيد)",
  ` (?:${CARD_NUMBER}) |^ cc $`,
  // Numbers that identify a person.
  "(?:security|(?:social|national) insurance|passport) ?(?:num|n[or] )|^ social security $| (?:tax|taxpayer|national) ?id(?:entity|entification)? ",
  "versicherungsnummer|steuer ?id|n[uú]m[eé]ro de (?:la )?s[eé][cg]ur|マイナンバー|身份证|رقم (?:الهوية|الضمان)",
];

let pattern: RegExp | undefined;

/** True for a field that may hold a password, a one-time code, a card's number or a person's. It reads labels and styles. */
export function isSecret(element: Element): boolean {
  if ((element as HTMLInputElement).type === "password") return true;
  const secret = (pattern ??= new RegExp(SECRETS.join("|"), "m"));
  return secret.test(wordsIn(namesAndLabelsOf(element)).join("\n")) || isTextHidden(element);
}
