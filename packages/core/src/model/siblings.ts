import type { Params } from '../paths/path-template.ts'
import { pathSegments } from '../paths/targets.ts'
import { escapeRegExp } from '../util/text/escape-regexp.ts'
import type { ApiModel } from './api-model.ts'
import { fillPath } from './input/styled-parameters.ts'
import type { Operation } from './operation.ts'

/** Stands for "any value": no definition has it as text. */
export const ANY = '\0'
/** Any value, slashes included. */
const ANY_PATH = '\x01'

/** A URL as the most lenient server reads it: unescaped first, and only then split and compared. */
interface Reading {
  readonly path: string
  readonly pairs: readonly string[]
}

const PLAIN_PATH = /^(\/[\w.~-]+)+$/

function read(url: string): Reading {
  if (PLAIN_PATH.test(url)) return { path: url.slice(1), pairs: [] }
  const path = pathSegments(url).join('/').split(/[/\\]/).filter(Boolean).join('/')
  return { path, pairs: [...new URLSearchParams(url.split('?')[1])].map((pair) => pair.join('=')) }
}

function readTemplate({ template }: Operation): Reading {
  const { literals, spanning } = template
  return read(
    literals.reduce((url, literal, index) => url + (spanning[index - 1] ? ANY_PATH : ANY) + literal),
  )
}

/** Many servers ignore letter case, a format such as `.json`, and `;matrix` parameters. */
export function toPattern(text: string): RegExp {
  const source = escapeRegExp(text).replaceAll(ANY_PATH, '.+').replaceAll(ANY, `[^/${ANY_PATH}]+`)
  return new RegExp(`^${source}(\\.\\w+|;[^/]*)?$`, 'is')
}

/** No value changes what comes before the first placeholder, which rules out most of a large API. */
function beginAlike(a: Reading, b: Reading): boolean {
  const [one, other] = [a, b].map(({ path }) => path.split(ANY)[0]!.split(ANY_PATH)[0]!.toUpperCase())
  return one!.startsWith(other!) || other!.startsWith(one!)
}

/** Tests for what sets `sibling` apart from `own`. Nothing does where it is as general as `own`, or more. */
function distinction(own: Reading, sibling: Reading): ((url: Reading) => boolean)[] {
  if (!beginAlike(own, sibling)) return []
  const path = toPattern(sibling.path)
  if (!path.test(own.path)) return [(url) => path.test(url.path)]
  const pairs = sibling.pairs.map(toPattern)
  const hasPairs = (url: Reading): boolean => pairs.every((pair) => url.pairs.some((text) => pair.test(text)))
  return hasPairs(own) ? [] : [hasPairs]
}

/**
 * `/posts/{id}` with the id `secret-stats` is another operation's URL. That one may be unexposed or have guards
 * of its own, so such an id names no item.
 */
export function siblingTest(api: ApiModel, operation: Operation): (params: Params) => boolean {
  if (operation.template.names.length === 0) return () => false
  // On first use, since a gateway asks this for each of its routes.
  let tests: ((url: Reading) => boolean)[] | undefined
  return (params) => {
    tests ??= [...api.operations.values()]
      .filter((other) => other.method === operation.method)
      .flatMap((other) => distinction(readTemplate(operation), readTemplate(other)))
    if (tests.length === 0) return false
    const url = read(fillPath(operation, params))
    return tests.some((test) => test(url))
  }
}
