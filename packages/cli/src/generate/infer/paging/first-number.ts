import type { Operation, Parameter } from '../../operations/operation.ts'

export type FirstPage = (parameter: Parameter) => 0 | 1 | undefined

const SAID =
  /\b(0|1|zero|one)[- ](?:based|indexed)|(?:(?:start|begin)(?:s|ing|ning)? (?:at|from|with)(?: page)?|first page is|defaults?(?: value)?(?: is| to|:))[ =`]+(0|1|zero|one)\b/i

/** The number of the first page or item, where a parameter's default, minimum or words give it. */
export function firstNumberOf({
  schema: { default: fallback, minimum },
  description = '',
}: Parameter): 0 | 1 | undefined {
  const said = SAID.exec(description)
  const word = said?.[1] ?? said?.[2] ?? fallback
  if (word === 0 || word === 1) return word
  if (typeof word === 'string' && /^(0|1|zero|one)$/i.test(word)) return /^(0|zero)$/i.test(word) ? 0 : 1
  // A minimum of 0 is often only that of an unsigned integer.
  return minimum === 1 ? 1 : undefined
}

/** One API counts its pages in one way, so what some of its parameters say holds for those of that name that are silent. */
export function firstPages(operations: readonly Operation[]): FirstPage {
  const said = new Map<string, Set<0 | 1>>()
  for (const parameter of operations.flatMap(({ query }) => query)) {
    const first = /page/i.test(parameter.key) ? firstNumberOf(parameter) : undefined
    if (first !== undefined) said.set(parameter.key, (said.get(parameter.key) ?? new Set()).add(first))
  }
  return (parameter) => {
    const [first, other] = said.get(parameter.key) ?? []
    return firstNumberOf(parameter) ?? (other === undefined ? first : undefined)
  }
}
