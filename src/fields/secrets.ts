import { isTextHidden } from "../platform/dom";
import { namesAndLabelsOf, wordsIn } from "./names";

// These are lists, since a pattern of this size would take 2 ms to compile at the first key in a text field.

const WORDS = "senha,pw,pwd,pin,otp,totp,2fa,mfa,cvc,cvv,cvn,csc,tan,iban,ssn,itin,cpf";
/** These make a secret of the word "code" after them. */
const BEFORE_CODE =
  "security,verification,verify,confirmation,confirm,auth,authentication,authenticator,authorization,activation,access,login,recovery,backup,sms,one time,digit,sicherheits,bestätigungs,verifizierungs,einmal,zugangs";
/** Each counts inside a longer word too, unless it has a space at that end. A bar stands for the end of a name. */
const PHRASES = [
  "passw,passcode,secret,kennw,geheim,contrase,de passe,парол, пин ,كلمة,パスワ,暗証,密码",
  // One-time codes, and the code on a card.
  "card verification,card security,prüfnummer,prüfziffer,cryptogramme,code de sécur,code de vérif,code de confi,code confi",
  "código de segur,código de verif,código de confi,код безопасности,код подтверждения,код из ,проверочный код",
  "セキュリティコード,セキュリティーコード,認証コード,確認コード,認証番号,验证码,安全码,رمز التحقق,رمز الأمان,رمز التأكيد",
  // The number of a card.
  " card num, cardnum, card no , cardno , card nr , cardnr , cc num, ccnum, cc no ,| cc |,credit card |,creditcard |,debit card |",
  "kartennummer,numéro de carte,número de tarjeta,número do cartão,номер карты,カード番号,卡号,رقم البطاقة",
  // Numbers that identify a person.
  "security num,security no ,| social security |,social insurance n,national insurance n,passport n, tax id, taxpayer id, national id ",
  "versicherungsnummer,steuer id,numéro de sécur,número de segur,número de la segur,снилс,マイナンバー,身份证,رقم الهوية,رقم الضمان",
];

function namesSecret(names: string): boolean {
  const text = `|${wordsIn(names).join("|")}|`;
  // Chinese and Japanese put no space around `PIN`.
  const words = text.split(/\W+/);
  return (
    WORDS.split(",").some((word) => words.includes(word)) ||
    BEFORE_CODE.split(",").some((word) => text.includes(`${word} code`) || text.includes(`${word}code`)) ||
    PHRASES.some((list) => list.split(",").some((phrase) => text.includes(phrase)))
  );
}

/** True for a field that may hold a password, a one-time code, a card's number or a person's. It reads labels and styles. */
export function isSecret(element: Element): boolean {
  const isPassword = (element as HTMLInputElement).type === "password";
  return isPassword || namesSecret(namesAndLabelsOf(element)) || isTextHidden(element);
}
