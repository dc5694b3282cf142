import { type Client, defineApi, type Infer, resource } from '@restwright/core'
import { skipToken, useInfiniteQuery, useQuery } from '@tanstack/react-query'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import {
  infiniteEndpointQuery,
  infiniteResourceQuery,
  resourceQuery,
  useDraft,
  useInfiniteEndpoint,
  useInfiniteResource,
  useResource,
  useResourceMutation,
  useSuspenseEndpoint,
  useSuspenseInfiniteEndpoint,
  useSuspenseInfiniteResource,
  useSuspenseResource,
} from '../../src/index.ts'
import { Issue, type Summary, tracker } from '../support/tracker.tsx'

type Whole = Infer<typeof Issue>
type Short = Infer<typeof Summary>
declare const client: Client<typeof tracker>
declare const whole: Whole
declare const short: Short
const { issues } = tracker.repos
const { strict } = defineApi({
  name: 'strict',
  resources: {
    strict: resource({
      path: '/issues',
      entity: Issue,
      headers: { 'x-tenant': z.string() },
      routes: { get: { response: { 200: Issue, 204: undefined } } },
    }),
  },
})

test("every list has its route's items and its pagination's meta", () => {
  const search = { query: { q: 'x' } }
  const pages = [
    useResource(issues).data!,
    useSuspenseResource(issues).data,
    useQuery(resourceQuery(client.repos.issues)).data!,
    useInfiniteResource(issues).data!.pages[0]!,
    useSuspenseInfiniteResource(issues).data.pages[0]!,
    useInfiniteQuery(infiniteResourceQuery(client.repos.issues)).data!.pages[0]!,
    useInfiniteEndpoint(tracker.search, search).data!.pages[0]!,
    useSuspenseInfiniteEndpoint(tracker.search, search).data.pages[0]!,
    useInfiniteQuery(infiniteEndpointQuery(client.search, search)).data!.pages[0]!,
  ] as const
  expectTypeOf<(typeof pages)[number]['items']>().toEqualTypeOf<Short[]>()
  expectTypeOf<(typeof pages)[number]['meta']>().toEqualTypeOf<{ open: number }>()
  expectTypeOf(
    useInfiniteEndpoint(tracker.search, { ...search, select: (data) => data.pages[0]!.meta.open }).data,
  ).toEqualTypeOf<number | undefined>()
  useInfiniteEndpoint(tracker.search, skipToken)
  // @ts-expect-error It has no pages.
  useInfiniteEndpoint(tracker.maybe)
  // @ts-expect-error The query is required.
  useSuspenseInfiniteEndpoint(tracker.search)
})

test('a read takes what its route declares, and is null where there may be no body', () => {
  expectTypeOf(useSuspenseResource(issues, 1, { query: { render: true } }).data).toEqualTypeOf<Whole>()
  expectTypeOf(
    useSuspenseResource(strict, 1, { headers: { 'x-tenant': 'a' } }).data,
  ).toEqualTypeOf<Whole | null>()
  expectTypeOf(useSuspenseEndpoint(tracker.maybe).data).toEqualTypeOf<Whole['owner'] | null>()
  // @ts-expect-error The header is required.
  useResource(strict, 1)
})

test('a mutation takes and gives what its route declares', () => {
  useResourceMutation(issues, 'create', { optimistic: { item: { replies: 1 } } }).mutate({
    values: { title: 'a', owner: 1 },
    query: { notify: true },
  })
  expectTypeOf(useResourceMutation(issues, 'update').data).toEqualTypeOf<
    { id: string; title: string } | undefined
  >()
  // @ts-expect-error Only a create takes a template.
  useResourceMutation(issues, 'update').mutate({ id: 1, values: { template: 'bug' } })
  // @ts-expect-error The header is required.
  useResourceMutation(strict, 'delete').mutate({ id: 1 })
})

test("a draft sets the fields of its routes' bodies", () => {
  useDraft(issues, whole).set('owner', 2)
  useDraft(issues, undefined, { query: { notify: true }, headers: { 'X-Tenant': 'a' } }).set(
    'template',
    'bug',
  )
  expectTypeOf(useDraft(issues, short).values.text).toEqualTypeOf<string | undefined>()
  expectTypeOf(client.repos.issues.edit(short).values.text).toEqualTypeOf<string | undefined>()
  void client.repos.issues.draft().save({ query: { notify: true } })
  // @ts-expect-error Only a create takes a template.
  useDraft(issues, whole).set('template', 'bug')
  // @ts-expect-error An owner is written as an id.
  useDraft(issues).set('owner', whole.owner)
})
