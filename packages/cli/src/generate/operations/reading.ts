import type { Node } from '../schemas/document.ts'
import type { Findings } from '../schemas/findings.ts'
import type { ShapeReader } from '../schemas/shape-reader.ts'

/** What reading any part of a description needs. */
export interface Reading {
  readonly document: Node
  readonly shapes: ShapeReader
  readonly findings: Findings
}
