// Stands in for what `restwright import` writes. test/recipes.test.ts checks the recipe against the real files too.
import { defineApi, entity, namespace, resource } from '@restwright/core'
import * as z from 'zod'

const Issue = entity({
  fields: { number: z.number(), title: z.string() },
  id: 'number',
  readonly: ['number'],
})
const issues = resource({ path: '/repos/{owner}/{repo}/issues', entity: Issue })

export const api = defineApi({ name: 'gitea', endpoints: { issue: namespace({ issues }) } })
