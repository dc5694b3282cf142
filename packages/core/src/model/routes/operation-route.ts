import { type PathTemplate, splitTemplate } from '../../paths/path-template.ts'
import type { DropRule, Operation } from '../operation.ts'
import type { OperationRoute, RoutePath } from './format.ts'

function templateOf(path: RoutePath): PathTemplate {
  return typeof path === 'string' ? splitTemplate(path) : path
}

function rules(paths: readonly RoutePath[] = [], exact: boolean = false): DropRule[] {
  return paths.map((path) => ({ template: templateOf(path), exact }))
}

/** Where a definition's operation has a schema, this one has only a sign that there is one. */
export function operationFrom(
  api: string,
  name: string,
  [method, path, facts]: OperationRoute,
  resource?: string,
): Operation {
  return {
    api,
    name,
    resource,
    kind: resource ? 'action' : 'endpoint',
    method,
    template: templateOf(path),
    isRead: method === 'GET',
    paged: false,
    settings: [],
    ...facts,
    destination: { method: facts?.at?.[0] ?? method, template: templateOf(facts?.at?.[1] ?? path) },
    drops: [...rules(facts?.dropsExactly, true), ...rules(facts?.drops)],
  } as unknown as Operation
}
