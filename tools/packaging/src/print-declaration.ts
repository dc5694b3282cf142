import ts from 'typescript5'

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
const WIDTH = 110

/** A declaration without comments, hidden members, file names, or the suffixes that a bundler adds to names. */
export function printDeclaration(declaration: ts.Declaration): string {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
  const [tidied] = ts.transform<ts.Node>(node, [tidy]).transformed
  return printer
    .printNode(ts.EmitHint.Unspecified, tidied!, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replaceAll(/import\("[^"]*"\)\./g, '')
    .replaceAll(/(?<=\w)\$\d+\b/g, '')
    .replaceAll(/^ +/gm, (indent) => indent.slice(indent.length / 2))
    .split('\n')
    .map(wrap)
    .join('\n')
}

function tidy(context: ts.TransformationContext): ts.Transformer<ts.Node> {
  const visit = (node: ts.Node): ts.Node | undefined =>
    isHidden(node) ? undefined : ts.visitEachChild(node, visit, context)
  return (node) => ts.visitEachChild(node, visit, context)
}

/** Whether a node is a member that no user can rely on: a private one, or one marked as internal. */
export function isHidden(node: ts.Node): boolean {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node)
  return (
    isMember && (isPrivate(node) || ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'))
  )
}

/** A private constructor stays: it says that the class cannot be made with `new`. */
function isPrivate(node: ts.Node): boolean {
  if (!ts.isClassElement(node) || ts.isConstructorDeclaration(node)) return false
  if (node.name && ts.isPrivateIdentifier(node.name)) return true
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0
}

/** Breaks a long signature after its commas, so that a diff shows the parameter that changed. */
function wrap(line: string): string {
  if (line.length <= WIDTH) return line
  const indent = `${/^ */.exec(line)![0]}    `
  const [first, ...rest] = line.split(/(?<=,) (?=(?:\.\.\.|const )?\w+(?:\??:| extends | = ))| (?=: )/)
  return [first, ...rest.map((part) => indent + part)].join('\n')
}
