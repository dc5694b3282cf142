const CARD_FIELD =
  /(cv[cvn]2?([-_]?(code|number|value))?|(^|[-_.[])(csc|ssn)|card[-_.[]?(number|num|no|code|pin)|cc[-_]?(number|num)|(security|verification)[-_]?(code|value)|iban|(bank[-_.]?account[-_.[]?|social[-_]?security[-_]?)number)\]?$/i

/** Diners, American Express, JCB, Visa, Mastercard, Discover and UnionPay, with or without separators. */
const CARD_NUMBER = /(?<![\w.-])(?:2[2-7]|3[04-9]|4\d|5[1-5]|6[0245])(?:(?:[ +-]|%20)?\d){12,14}(?![\w-])/g

/** Whether a field holds card, bank or identity data. `name` may start with its parent, as `card.number` does. */
export function isCardField(name: string): boolean {
  return CARD_FIELD.test(name)
}

/** Finds card numbers by their prefix, length and check digit, whatever their field is called. */
export function cardNumbersIn(text: string): string[] {
  return (text.match(CARD_NUMBER) ?? []).filter(passesLuhnCheck)
}

/** A name and its digits in JSON, which may itself be quoted in JSON, in a form or in XML. */
const NAMED_DIGITS =
  /(cv[cvn]2?|security[-_]?code|number|pan|card)((?:\\*"|'|%5D|\])? ?[:=>] ?(?:\\*"|')?)(\d(?:(?:[ +-]|%20)?\d){2,18})/gi

/** Finds what a search for secret values cannot: a code of three digits, and a number that must stay valid JSON. */
export function replaceCardValues(text: string, replacement: string): string {
  return text.replace(NAMED_DIGITS, (pair, name: string, lead: string, digits: string) => {
    const isCard = /^(cv|s)/i.test(name) || cardNumbersIn(digits).length > 0
    return isCard ? name + lead + (/" ?: ?$/.test(lead) ? 0 : replacement) : pair
  })
}

function passesLuhnCheck(number: string): boolean {
  const digits = number.replaceAll('%20', '').match(/\d/g)!.map(Number).toReversed()
  const sum = digits.reduce(
    (total, digit, index) => total + (index % 2 ? (digit * 2) % 9 || digit : digit),
    0,
  )
  return sum % 10 === 0
}
