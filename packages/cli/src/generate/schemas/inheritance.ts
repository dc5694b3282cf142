import { isNode, type Node, nodeOf } from './document.ts'
import { constrains, typesOf } from './keywords.ts'
import type { Merger } from './merge.ts'

/** Whether a member of a union needs what is written beside the alternatives, as it does not say that itself. */
export function inherits(merger: Merger, shared: Node, choice: unknown): boolean {
  const whole = merger.whole(choice)
  const own = nodeOf(whole.properties)
  const lacksRest =
    isNode(shared.additionalProperties) && whole.properties && whole.additionalProperties === undefined
  const lacksKeys =
    lacksRest ||
    Object.entries(nodeOf(shared.properties)).some(
      ([key, schema]) => !Object.hasOwn(own, key) || merger.hasOwnKeys(schema, own[key]),
    )
  const isVague =
    typesOf(whole).length === 0 &&
    !constrains(whole, 'required', 'format', 'pattern', 'minLength', 'maxLength', 'minimum', 'maximum')
  return (lacksKeys && !typesOf(whole).some((type) => type !== 'object')) || isVague
}
