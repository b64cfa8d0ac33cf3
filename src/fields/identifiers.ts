import { labelsOf, mentionsAmount, namesOf, wordsIn } from "./names";

// A field for the number of an invoice, an account or another record, in EveryDigit's languages.

const RECORDS =
  "invoice|order|account|acct|customer|client|reference|ref|serial|tracking|policy|contract|member(?:ship)?|employee|staff|student|patient|ticket|case|claim|receipt|booking|reservation|confirmation|transaction|document|voucher|che(?:ck|que)|routing|vendor|supplier|part|article|item|product|model|batch|lot|registration|licen[cs]e|id|identification|vat|tax|house|room|seat|flight|meter|quote|bill|po|job";
const RECORDS_ROMANCE =
  "factur[ae]|fatura|pedido|orden|ordem|commande|cuenta|conta|compte|cliente?|r[eé]f[eé]r[eê]nc(?:e|ia)|s[eé]rie|contra(?:to|t)|p[oó]liza|ap[oó]lice|police|recibo|reçu|reserva|réservation|documento?|dossier|expediente|seguimiento|suivi|rastreamento|lote?|nota|socio|adhérent|empleado|protocolo|ag[eê]ncia|ch[eè]que";

function makePattern(): RegExp {
  return new RegExp(
    [
      ` (?:(?:${RECORDS}) ?(?:number|num|no|nr)|(?:invoice|order|booking|payment) (?:reference|ref))(?: (?:optional|required|from|to))* $`,
      " (?:id|identifier|sku|ean|gtin|upc|isbn|imei|bic|blz|bankleitzahl|siret|siren|cnpj|инн|кпп|бик|огрн|артикул|идентификатор|identifiant|identificador|kennung)(?: (?:optional|required))* $",
      "[a-zäöü]{2}(?:s?nummer| ?nr) $",
      `^ (?:n[uú]m[eé]ro|n[uú]m|nro|n|no) (?:d[eoau]?|del|de la|de l)? ?(?:${RECORDS_ROMANCE}) `,
      "^ id (?:d[eoau]|del) |^ (?:\\S+[ыио]й )?номер | № |(?:лицевой|расч[её]тный) сч[её]т $",
      "(?:番号|コード|[单账帐卡编票工学]号|号码|代码|编码|[^ -~]id) $| رقم ",
    ].join("|"),
  );
}

let pattern: RegExp | undefined;

/** A pipe's ID is its inner diameter, and a hotel's "номер" is a room. */
const MEASURE = /\((?:[mc]?m|in|[mμ]?a|v)\)|diameter|\b(?:per|pro|count|weight of)\b|رقم الأعمال/;

function identifies(name: string): boolean {
  const bare = name
    .replace(/\(.*?\)/g, "")
    .replace(/#/g, " no ")
    .replace(/n\.?[°º]/g, "n ");
  return wordsIn(bare).some((words) => (pattern ??= makePattern()).test(words));
}

/** True where a name or a label says that the digits only identify something. "Number of orders" does not. */
export function isIdentifier(input: HTMLInputElement): boolean {
  const [names = "", labels = ""] = [namesOf(input), labelsOf(input)].map((text) => text.toLowerCase());
  // What the user reads decides: `hours[project_id]` may be labelled "Hours".
  const isNamed = identifies(labels) || (identifies(names) && (!/[^\s,]/.test(labels) || identifies(`${labels} no`)));
  return isNamed && !mentionsAmount(`${names},${labels}`) && !MEASURE.test(`${names},${labels}`);
}
