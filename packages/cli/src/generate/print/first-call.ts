import { object, quote } from '../code/text.ts'
import type { Operation } from '../operations/operation.ts'
import { paramNames } from '../operations/path.ts'
import type { Spelling } from '../schemas/keys.ts'
import { hasDefaultServer, type Index } from './index-file.ts'

/** The read that needs the least: a list, if there is one. */
export function firstCall(index: Index, names: ReadonlyMap<Operation, string>, spelling: Spelling): string {
  const effort = ({ method, path, query, headers, body, paging, deprecated, answers }: Operation): number =>
    (method === 'GET' ? 0 : 1000) +
    [...query, ...headers, ...(body ? [body] : [])].filter(({ required }) => required).length * 100 +
    path.placeholders.length * 10 +
    (deprecated || answers.events ? 5 : 0) +
    (paging ? 0 : 1)
  const [operation, name] = [...names].reduce((best, other) =>
    effort(other[0]) < effort(best[0]) ? other : best,
  )
  const scheme = index.schemes.find(({ type }) => type === 'TokenProvider')
  const options = object([
    [
      'baseUrl',
      !hasDefaultServer(index) &&
        quote(`https://api.example.com${index.servers[0]?.startsWith('/') ? index.servers[0] : ''}`),
    ],
    ['credentials', scheme && object([[scheme.name, 'process.env.API_TOKEN']])],
  ])
  const params = paramNames(operation.path, spelling)
  const input = params.length > 0 ? object([['params', object(params.map((param) => [param, "'…'"]))]]) : ''
  return `const client = createApiClient(${options === '{}' ? '' : options})\nconsole.log(await client.${name}(${input}))`
}
