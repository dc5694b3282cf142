import { type Node, listOf, nodeOf, textOf } from '../schemas/document.ts'
import type { Findings } from '../schemas/findings.ts'
import { type VendorFacts, VENDORS } from './known-vendors.ts'

const SUMMARIES: { readonly [Fact in keyof VendorFacts]-?: (facts: VendorFacts) => string } = {
  failureFlag: ({ failureFlag }) => `a response with "${failureFlag}": false is a failure`,
  credentialParameter: (facts) =>
    `the parameter "${facts.credentialParameter}" is optional beside credentials`,
  filePhrase: ({ filePhrase }) => `a form field that is sent "${filePhrase}" is a file`,
  mayReturnText: ({ mayReturnText = [] }) => `${mayReturnText.join(' and ')} may return text`,
  usesBrackets: () => 'lists are sent as name[]=value, and objects as name[key]=value',
  streamSwitches: ({ streamSwitches }) => `${JSON.stringify(streamSwitches)} asks for a stream`,
  watchTypes: () => 'a watch sends { type, object } for each change to the list',
}

/** The facts of the vendor that a description belongs to. Each is named in the report. */
export function vendorFactsOf(document: Node, findings: Findings): VendorFacts {
  const title = textOf(nodeOf(document.info).title) ?? ''
  const host = /\/\/([^/]+)/.exec(textOf(nodeOf(listOf(document.servers)[0]).url) ?? '')?.[1] ?? ''
  const vendor = VENDORS.find((own) => own.title.test(title) || own.host?.test(host))
  if (!vendor) return {}
  for (const fact of Object.keys(vendor.facts) as (keyof VendorFacts)[])
    findings.add('guess', vendor.name, 'vendor', SUMMARIES[fact](vendor.facts))
  return vendor.facts
}
