import { invalidInput } from '../../errors/errors.ts'
import type { Attributes } from '../parse/element.ts'

/** Is told of every element in document order, and says whether it is wanted. The root has depth 0. */
export type Matcher = (name: string, attributes: Attributes, depth: number) => boolean

interface Step {
  readonly name: string
  position?: number
}

export const isRoot: Matcher = (_name, _attributes, depth) => depth === 0

function parsePath(path: string): Step[] {
  const steps: Step[] = []
  for (const part of typeof path === 'string' ? path.split(/(?<!\\)\./) : ['']) {
    const last = steps.at(-1)
    if (/^\d+$/.test(part) && last && last.position === undefined) last.position = Number(part)
    else if (/^(\{.*\})?[^\d\s/@*[][^\s/[]*$/.test(part)) steps.push({ name: part.replaceAll('\\.', '.') })
    else throw invalidInput('path', 'must be names and positions between dots, such as "food.0.name"')
  }
  return steps
}

/** The path is matched against the end of an element's ancestry, so it may start at any depth. */
export function pathMatcher(path: string, wanted: Readonly<Attributes> = {}): Matcher {
  const steps = parsePath(path).toReversed()
  const required = Object.entries(wanted)
  const counted = new Set(steps.filter((step) => step.position !== undefined).map((step) => step.name))
  const names: string[] = []
  const positions: number[] = []
  const siblings: (Map<string, number> | undefined)[] = []
  return (name, attributes, depth) => {
    names[depth] = name
    if (counted.size > 0) {
      siblings[depth + 1] = undefined
      if (counted.has(name)) {
        const counts = (siblings[depth] ??= new Map<string, number>())
        positions[depth] = counts.get(name) ?? 0
        counts.set(name, positions[depth] + 1)
      }
    }
    if (steps.length > depth + 1) return false
    for (let up = 0; up < steps.length; up++) {
      const step = steps[up]!
      if (names[depth - up] !== step.name) return false
      if (step.position !== undefined && positions[depth - up] !== step.position) return false
    }
    return required.every(([key, value]) => attributes[key] === value)
  }
}
