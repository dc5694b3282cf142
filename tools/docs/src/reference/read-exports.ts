import ts from 'typescript5'
import type { Entry } from '../../../packaging/src/packages.ts'
import { isHidden, printDeclaration } from '../../../packaging/src/print-declaration.ts'

export interface Export {
  /** The name by which a user reaches it, such as `paginate.cursor`. */
  name: string
  kind: 'function' | 'class' | 'constant' | 'type'
  signature: string
  text: string
  tags: { name: string; text: string }[]
  members: { signature: string; text: string }[]
}

/** A longer type is a computation, which tells a reader less than its comment does. */
const LONGEST_TYPE = 400

/** The exports of each entry, by name, from its built declarations. */
export function readExports(entries: readonly Pick<Entry, 'declarations'>[]): Export[][] {
  const program = ts.createProgram(
    entries.map(({ declarations }) => declarations),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
  )
  const checker = program.getTypeChecker()
  const textOf = (symbol: ts.Symbol): string =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker))

  function exportsOf(module: ts.Symbol, prefix = ''): Export[] {
    return checker.getExportsOfModule(module).flatMap((alias) => {
      const name = prefix + alias.name
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
      const nodes = symbol.declarations ?? []
      if (nodes.length === 0) throw new Error(`The export ${name} has no declaration.`)
      if (nodes.every((node) => ts.isSourceFile(node) || ts.isModuleDeclaration(node)))
        return exportsOf(symbol, `${name}.`)
      const tags = symbol
        .getJsDocTags(checker)
        .map((tag) => ({ name: tag.name, text: ts.displayPartsToString(tag.text) }))
      if (tags.some((tag) => tag.name === 'internal')) return []
      const own = ` ${symbol.name.replace(/\$\d+$/, '')}`
      const signature = nodes.map((node) => shorten(node).replace(own, () => ` ${alias.name}`)).join('\n')
      const members = [...new Set([...nodes.flatMap(membersOf), ...borrowedMembers(symbol)])].map(
        (member) => {
          const comment = ts.getJSDocCommentsAndTags(member).findLast(ts.isJSDoc)?.comment
          const printed = printDeclaration(member).replaceAll(/\s+/g, ' ').replace(/;$/, '')
          return { signature: printed, text: ts.getTextOfJSDocComment(comment) ?? '' }
        },
      )
      return { name, kind: kindOf(symbol), signature, text: textOf(symbol), tags, members }
    })
  }

  /** What a type takes from its parts and bases, which may have no entry of their own. */
  function borrowedMembers(symbol: ts.Symbol): ts.TypeElement[] {
    if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) return []
    return checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .flatMap(({ declarations = [] }) =>
        declarations.filter(({ parent }) => parent === declarations[0]!.parent),
      )
      .filter((node) => ts.isPropertySignature(node) || ts.isMethodSignature(node))
      .filter((node) => !isHidden(node) && !node.getSourceFile().fileName.includes('/node_modules/'))
  }

  function kindOf(symbol: ts.Symbol): Export['kind'] {
    if (symbol.flags & ts.SymbolFlags.Class) return 'class'
    if (!(symbol.flags & ts.SymbolFlags.Value)) return 'type'
    return checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0 ? 'function' : 'constant'
  }

  // By code unit, so that the order is the same in every locale.
  const key = ({ name }: Export): string => `${name.toLowerCase()} ${name}`
  return entries.map(({ declarations }) => {
    const file = program.getSourceFile(declarations)
    if (!file) throw new Error(`${declarations} is missing. Build the packages first.`)
    return exportsOf(checker.getSymbolAtLocation(file)!).toSorted((a, b) => (key(a) < key(b) ? -1 : 1))
  })
}

/** The node that has a declaration's members between its braces. */
function bodyOf(node: ts.Declaration): ts.ObjectTypeDeclaration | undefined {
  if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) return node
  const type = ts.isVariableDeclaration(node) || ts.isTypeAliasDeclaration(node) ? node.type : undefined
  return type && ts.isTypeLiteralNode(type) ? type : undefined
}

/** A protected static member is the class's own business. */
function membersOf(node: ts.Declaration): (ts.ClassElement | ts.TypeElement)[] {
  return [...(bodyOf(node)?.members ?? [])].filter(
    (member) => !isHidden(member) && !member.getText().startsWith('protected static'),
  )
}

/** A declaration without its members, which are listed below it. */
function shorten(node: ts.Declaration): string {
  const text = printDeclaration(node)
  if (bodyOf(node)) return text.replace(/\{\n(?: {2}.*\n)+\};?$/, '{ … }')
  if (!ts.isTypeAliasDeclaration(node) || text.length <= LONGEST_TYPE) return text
  const parameters = node.typeParameters?.map(({ name }) => name.text.replace(/\$\d+$/, '')).join(', ')
  return `type ${node.name.text.replace(/\$\d+$/, '')}${parameters ? `<${parameters}>` : ''} = …`
}
