import { camelCase, declarationNames, pascalCase } from '../generate/code/names.ts'
import { fileStemOf } from './name.ts'

export interface ApiOptions {
  readonly nest?: boolean | undefined
  readonly react?: boolean | undefined
  readonly extension?: string | undefined
}

interface Spellings {
  readonly stem: string
  readonly binding: string
  readonly type: string
  readonly variable: string
  /** The import of the definition. */
  readonly own: string
}

/** A definition with nothing in it yet, and what serves it. Every spelling of the name is letters and digits alone. */
export function printApi(name: string, { nest, react, extension = 'js' }: ApiOptions): Map<string, string> {
  const stem = fileStemOf(name)
  const names = declarationNames()
  for (const taken of [
    'process',
    'url',
    'clients',
    'children',
    'queryClient',
    'useMemo',
    'useState',
    'baseUrl',
    'createGatewayClient',
  ])
    names.take(taken)
  const binding = names.take(camelCase(name), `${camelCase(name)}Definition`)
  const own = `import { ${binding} } from './${stem}${extension === 'none' ? '' : `.${extension}`}'`
  const type = pascalCase(name).replace(/^(Restwright|QueryClient)$/, '$1Api')
  const spellings = { stem, binding, own, type, variable: stem.replaceAll('-', '_').toUpperCase() }
  const files = new Map([[`${stem}.ts`, definition(spellings)]])
  if (nest) files.set(`${stem}.module.ts`, nestModule(spellings))
  if (react) files.set(`${stem}.provider.tsx`, provider(spellings, nest === true))
  return files
}

function definition({ stem, binding }: Spellings): string {
  return `import { defineApi } from '@restwright/core'

export const ${binding} = defineApi({
  name: '${stem}',
  // "restwright add resource" writes one from a sample response.
  resources: {},
})
`
}

function nestModule({ stem, binding, type, variable, own }: Spellings): string {
  return `import { Controller, Module } from '@nestjs/common'
import { Gateway, RestwrightModule } from '@restwright/nest'
${own}

// Whoever reaches this controller can call what it exposes, with the server's token. Add your guard first.
@Controller('api/${stem}')
export class ${type}Gateway extends Gateway(${binding}, {
  // For example, posts: ['list', 'get']
  expose: {},
}) {}

@Module({
  imports: [
    RestwrightModule.forRootAsync({
      api: ${binding},
      ambientRequest: false,
      useFactory: () => {
        const baseUrl = process.env.${variable}_URL
        if (!baseUrl) throw new Error('Set ${variable}_URL to the address of the API')
        return { baseUrl, tokenProvider: process.env.${variable}_TOKEN }
      },
    }),
  ],
  controllers: [${type}Gateway],
})
export class ${type}Module {}
`
}

function provider({ stem, binding, type, own }: Spellings, hasGateway: boolean): string {
  const [factory, option, property] = hasGateway
    ? ['createGatewayClient', 'url', 'url?']
    : ['createClient', 'baseUrl', 'baseUrl']
  return `'use client'

import { ${factory} } from '@restwright/core'
import { RestwrightProvider } from '@restwright/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, useMemo, useState } from 'react'
${own}

export interface ${type}ProviderProps {
  ${property}: string
  children: ReactNode
}

// If the app has a QueryClientProvider already, take this one out.
export function ${type}Provider({ ${option}${hasGateway ? ` = '/api/${stem}'` : ''}, children }: ${type}ProviderProps) {
  const [queryClient] = useState(() => new QueryClient())
  const clients = useMemo(() => [${factory}(${binding}, { ${option} })], [${option}])
  return (
    <QueryClientProvider client={queryClient}>
      <RestwrightProvider clients={clients}>{children}</RestwrightProvider>
    </QueryClientProvider>
  )
}
`
}
