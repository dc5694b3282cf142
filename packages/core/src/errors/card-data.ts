const CARD_FIELD =
  /(cv[cvn]2?|(^|[-_.[])(csc|ssn)|card[-_.[]?(number|num|no|code|pin)|cc[-_]?(number|num)|(security|verification)[-_]?(code|value)|iban|(bank[-_.]?account[-_.[]?|social[-_]?security[-_]?)number)\]?$/i

/** Diners, American Express, JCB, Visa, Mastercard, Discover and UnionPay, with or without separators. */
const CARD_NUMBER = /(?<![\w.-])(?:2[2-7]|3[04-9]|4\d|5[1-5]|6[0245])(?:[ -]?\d){12,14}(?![\w-])/g

/** Whether a field holds card, bank or identity data. `name` may start with its parent, as `card.number` does. */
export function isCardField(name: string): boolean {
  return CARD_FIELD.test(name)
}

/** Finds card numbers by their prefix, length and check digit, whatever their field is called. */
export function cardNumbersIn(text: string): string[] {
  return (text.match(CARD_NUMBER) ?? []).filter(passesLuhnCheck)
}

function passesLuhnCheck(number: string): boolean {
  const digits = number.match(/\d/g)!.map(Number).toReversed()
  const sum = digits.reduce(
    (total, digit, index) => total + (index % 2 ? (digit * 2) % 9 || digit : digit),
    0,
  )
  return sum % 10 === 0
}
