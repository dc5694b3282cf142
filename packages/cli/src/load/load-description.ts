import { CliError } from '../errors.ts'
import { bundle } from './bundle.ts'
import { isWeb, publicUrl } from './fetch.ts'
import { Files, type Permissions } from './files.ts'
import { applyPatch, type PatchStep } from './patch.ts'
import { locationOf, type Source } from './read.ts'
import { type Loss, upgradeSwagger } from './swagger.ts'
import { type Tree, treeOf } from './tree.ts'

export interface LoadOptions extends Permissions {
  /** Each as `Name: value`. */
  readonly headers?: readonly string[] | undefined
  readonly patch?: readonly PatchStep[] | undefined
}

export interface Description {
  /** OpenAPI 3, all of whose references are inside it. */
  readonly document: Tree
  /** Where it was fetched from, without credentials or query. */
  readonly url: string | undefined
  /** What Swagger 2.0 said and OpenAPI 3 cannot. */
  readonly losses: readonly Loss[]
}

/** Reads a description of any version, in one file or many, from a path or a URL. */
export async function loadDescription(input: string, options: LoadOptions = {}): Promise<Description> {
  const files = await Files.open(locationOf(input), options)
  assertKnownVersion(files.root)
  const document = applyPatch(await bundle(files), options.patch ?? [])
  const web = isWeb(files.root.url) ? files.root.url : undefined
  const upgraded = document.openapi === undefined ? upgradeSwagger(document, web) : { document, losses: [] }
  return { ...upgraded, url: web && publicUrl(web) }
}

function assertKnownVersion({ name, value }: Source): void {
  const { openapi, swagger, swaggerVersion } = treeOf(value)
  const version = openapi ?? swagger ?? swaggerVersion
  if (typeof version !== 'string' && typeof version !== 'number')
    throw new CliError(
      `${name}: it has no "openapi" or "swagger" version at its top, so it is not an API description. For a sample response, use "restwright add resource"`,
    )
  if (!(openapi === undefined ? /^2(\.|$)/ : /^3(\.|$)/).test(String(version).trim()))
    throw new CliError(`${name}: its version is ${version}, and only Swagger 2.0 and OpenAPI 3 can be read`)
}
