import ts from 'typescript5'
import { isHidden, printDeclaration } from './print-declaration.ts'

interface Source {
  specifier: string
  declarations: string
}

/** An export, under the name by which a user reaches it, such as `paginate.cursor`. */
interface Export {
  name: string
  symbol: ts.Symbol
}

/**
 * Lists each entry's exports, and then the unexported shapes that they reach, both by name. What another entry
 * exports is listed there alone. Neither the files that hold them nor their internal members show.
 *
 * @example
 * const [listing] = listApi(publicEntries('react'))
 */
export function listApi(entries: readonly Source[]): string[] {
  const program = ts.createProgram(
    entries.map((entry) => entry.declarations),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
  )
  const checker = program.getTypeChecker()
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  function exportsOf(module: ts.Symbol, prefix = ''): Export[] {
    return checker.getExportsOfModule(module).flatMap((symbol) => {
      const name = prefix + symbol.name
      const target = resolve(symbol)
      const isNamespace = target.declarations?.every(
        (node) => ts.isSourceFile(node) || ts.isModuleDeclaration(node),
      )
      return isNamespace ? exportsOf(target, `${name}.`) : { name, symbol }
    })
  }

  const exportsByEntry = entries.map(({ declarations }) => {
    const file = program.getSourceFile(declarations)
    if (!file) throw new Error(`${declarations} is missing. Build the packages first.`)
    return exportsOf(checker.getSymbolAtLocation(file)!)
  })
  const exported = new Set(exportsByEntry.flat().map(({ symbol }) => resolve(symbol)))

  function reach(node: ts.Node, reached: Set<ts.Symbol>): void {
    if (isHidden(node)) return
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    const symbol = found && resolve(found)
    if (symbol && !exported.has(symbol) && !reached.has(symbol) && ownDeclarations(symbol).length > 0) {
      reached.add(symbol)
      for (const declaration of ownDeclarations(symbol)) reach(declaration, reached)
    }
    ts.forEachChild(node, (child) => reach(child, reached))
  }

  function printExport({ name, symbol }: Export): Block {
    const target = resolve(symbol)
    if (!target.declarations?.length) throw new Error(`The export ${name} has no declaration.`)
    const typeOnly =
      target.flags & ts.SymbolFlags.Value && symbol.declarations?.some(ts.isTypeOnlyExportDeclaration)
    const own = plainName(target)
    const print = (node: ts.Declaration): string => {
      const text = printDeclaration(node)
      if (own === name) return text
      // Signatures speak of a type by its own name, so that stays. A value's own name is only the source's.
      return target.flags & ts.SymbolFlags.Type
        ? `${name} = ${text}`
        : text.replace(` ${own}`, () => ` ${name}`)
    }
    const prefix = `export ${typeOnly ? '(type only) ' : ''}`
    return { name, text: target.declarations.map((node) => prefix + print(node)).join('\n') }
  }

  return exportsByEntry.map((symbols, index) => {
    const reached = new Set<ts.Symbol>()
    for (const node of symbols.flatMap(({ symbol }) => ownDeclarations(resolve(symbol)))) reach(node, reached)
    const shapes = [...reached].map((symbol) => ({
      name: plainName(symbol),
      text: ownDeclarations(symbol).map(printDeclaration).join('\n'),
    }))
    return [
      ...section(`Exports of ${entries[index]!.specifier}`, symbols.map(printExport)),
      ...section('Shapes that they reach', shapes),
    ]
      .join('\n\n')
      .concat('\n')
  })
}

interface Block {
  name: string
  text: string
}

function section(title: string, blocks: Block[]): string[] {
  if (blocks.length === 0) return []
  // By code unit, so that the order is the same in every locale.
  const key = ({ name, text }: Block): string => `${name.toLowerCase()} ${text}`
  return [`# ${title}`, ...blocks.toSorted((a, b) => (key(a) < key(b) ? -1 : 1)).map(({ text }) => text)]
}

function plainName(symbol: ts.Symbol): string {
  return symbol.name.replace(/\$\d+$/, '')
}

/** A symbol's top-level declarations in our own packages, which the workspace links from outside node_modules. */
function ownDeclarations(symbol: ts.Symbol): ts.Declaration[] {
  return (symbol.declarations ?? []).filter((node) => {
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
    const file = node.getSourceFile()
    return statement.parent === file && !file.fileName.includes('/node_modules/')
  })
}
