import { type Entry, indent, jsDoc, object } from '../code/text.ts'
import type { Member, Namespace } from '../infer/layout.ts'
import { printResource } from './resource.ts'
import { type RouteContext, RoutePrinter } from './route.ts'

function deferred(code: string): string {
  return code.includes('\n') || code.length > 70 ? `() =>\n${indent(code)}` : `() => ${code}`
}

function entryOf(context: RouteContext, member: Member): Entry {
  if ('resource' in member)
    return [member.name, deferred(printResource(context, member.resource, member.actions))]
  const printer = new RoutePrinter(context, member.operation)
  return [member.name, deferred(printer.endpoint()), printer.doc]
}

/** Each member is a function, so that only those that a program uses are ever built. */
export function namespaceCode(context: RouteContext, { members, isResource }: Namespace): string {
  const entries = members.map((member) => entryOf(context, member))
  return isResource ? String(entries[0]![1]) : context.scope.call('namespace', object(entries))
}

export function printNamespace(context: RouteContext, namespace: Namespace): string {
  const code = namespaceCode(context, namespace)
  return `${context.scope.imports()}\n${jsDoc(namespace.description)}export const ${namespace.binding} = ${code}\n`
}
