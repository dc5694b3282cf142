import type { Node } from '../schemas/document.ts'
import type { Findings } from '../schemas/findings.ts'
import type { ShapeReader } from '../schemas/shape-reader.ts'
import type { VendorFacts } from '../vendors/known-vendors.ts'

/** What reading any part of a description needs. */
export interface Reading {
  readonly document: Node
  readonly shapes: ShapeReader
  readonly findings: Findings
  readonly vendor: VendorFacts
  /** See `schemeNames`. */
  readonly schemes: ReadonlyMap<string, string>
}
