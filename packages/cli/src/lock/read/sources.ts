import { CliError } from '../../errors.ts'
import { isTree, type Tree, treeOf } from '../../load/tree.ts'

/** The `lock` of `report.json`: what the code does not say of where its names came from. */
export interface Sources {
  readonly version: 1
  /** By the operation's name on the client. */
  readonly operationIds: Readonly<Record<string, string>>
  /** The description's name, by the name in the code. */
  readonly schemas: Readonly<Record<string, string>>
  readonly credentials: Readonly<Record<string, string>>
}

/** What a report adds to the code. Each part is empty where the report is older, damaged or missing. */
export interface Reported {
  /** Such as `GET /pets/{id}`, by the operation's name on the client. */
  readonly operations: ReadonlyMap<string, string>
  readonly operationIds: ReadonlyMap<string, string>
  readonly schemas: ReadonlyMap<string, string>
  readonly credentials: ReadonlyMap<string, string>
  /** The lists that have pages, as `GET /pets`, with the guess that was made. */
  readonly paging: ReadonlyMap<string, string>
  /** The items that made no resource for want of an identifier. */
  readonly unidentified: ReadonlySet<string>
}

export function readReport(report: Tree, name: string): Reported {
  const lock = treeOf(report.lock)
  if ([report.version, lock.version].some((version) => version !== undefined && version !== 1))
    throw new CliError(
      `${name} is from a newer Restwright. Update @restwright/cli, or pass --upgrade to write the folder anew`,
    )
  const rows = (list: unknown): Tree[] => (Array.isArray(list) ? list.filter(isTree) : [])
  const findings = (list: unknown, topic: string): [string, string][] =>
    rows(list).flatMap((own) => (own.topic === topic ? [[String(own.at), String(own.message)]] : []))
  const texts = (tree: unknown): Map<string, string> =>
    new Map(Object.entries(treeOf(tree)).map(([key, value]) => [key, String(value)]))
  return {
    operations: new Map(
      rows(report.operations).map((own) => [String(own.name), `${String(own.method)} ${String(own.path)}`]),
    ),
    operationIds: texts(lock.operationIds),
    schemas: texts(lock.schemas),
    credentials: texts(lock.credentials),
    paging: new Map(findings(report.guesses, 'pagination')),
    unidentified: new Set(findings(report.doubts, 'resource').map(([at]) => at)),
  }
}
