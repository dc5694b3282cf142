import { CliError } from '../errors.ts'
import { childOf, isTree, keysOf, setChild, type Tree } from './tree.ts'

/** A step of a JSON Patch, whose path may also be a list of keys. */
export interface PatchStep {
  readonly op: 'add' | 'replace' | 'remove'
  readonly path: string | readonly (string | number)[]
  readonly value?: unknown
}

/** Copies what it changes, since YAML aliases share their objects. */
export function applyPatch(document: Tree, steps: readonly PatchStep[]): Tree {
  return steps.reduce((patched, step, index) => {
    const keys = typeof step.path === 'string' ? keysOf(step.path) : step.path.map(String)
    const fail = (problem: string): never => {
      throw new CliError(`patch[${index}] ${problem}`)
    }
    if (keys.length === 0 || (typeof step.path === 'string' && !/^#?\//.test(step.path)))
      fail('needs a path such as "/components/schemas/Pet"')
    if (step.op !== 'remove' && step.value === undefined) fail('needs a "value"')

    function change(parent: unknown, depth: number): unknown {
      const key = keys[depth]!
      const isLast = depth === keys.length - 1
      const isNew = isLast && step.op === 'add'
      if (Array.isArray(parent)) {
        const at = key === '-' ? parent.length : /^\d+$/.test(key) ? Number(key) : Infinity
        if (at < parent.length + Number(isNew)) {
          const items = !isLast ? [change(parent[at], depth + 1)] : step.op === 'remove' ? [] : [step.value]
          return parent.toSpliced(at, Number(!isNew), ...items)
        }
      } else if (isTree(parent) && (isNew || Object.hasOwn(parent, key))) {
        const copy = { ...parent }
        if (isLast && step.op === 'remove') delete copy[key]
        else setChild(copy, key, isLast ? step.value : change(parent[key], depth + 1))
        return copy
      }
      const target = childOf(parent, '$ref')
      const hint = typeof target === 'string' ? `, which refers to ${target}` : ''
      return fail(
        `matches nothing: there is no "${key}" in ${keys.slice(0, depth).join(' > ') || 'the description'}${hint}`,
      )
    }
    return change(patched, 0) as Tree
  }, document)
}
