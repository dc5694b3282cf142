import { createGatewayClient, type Infer } from '@restwright/core'
import {
  useInfiniteQuery,
  useQuery,
  useSuspenseInfiniteQuery,
  skipToken,
  keepPreviousData,
} from '@tanstack/react-query'
import { expectTypeOf, test } from 'vitest'
import {
  infiniteResourceQuery,
  resourceQuery,
  useDraft,
  useInfiniteResource,
  useResource,
  useResourceMutation,
  useSuspenseResource,
} from '../../src/index.ts'
import { forum, type Topic as TopicEntity } from '../support/forum.ts'

type Topic = Infer<typeof TopicEntity>
const client = createGatewayClient(forum, { url: '/api' })
declare const topic: Topic

test('include is typed in every hook and factory', () => {
  const include = ['author'] as const
  expectTypeOf(
    useResource(forum.topics, 1, { include: ['author.topics'] }).data!.author.topics,
  ).toEqualTypeOf<Topic[]>()
  expectTypeOf(
    useResource(forum.topics, { include, placeholderData: keepPreviousData }).data!.items[0]!.author.name,
  ).toBeString()
  expectTypeOf(
    useSuspenseResource(forum.topics, 1, { include: ['author'], select: (one) => one.author.name }).data,
  ).toBeString()
  expectTypeOf(
    useInfiniteResource(forum.topics, { include: ['author'], placeholderData: keepPreviousData }).data!
      .pages[0]!.items[0]!.author.name,
  ).toBeString()
  expectTypeOf(
    useInfiniteResource(forum.topics, {
      include: ['author'],
      select: ({ pages }) => pages[0]!.items[0]!.author.id,
    }).data!,
  ).toBeNumber()
  expectTypeOf(
    useQuery(resourceQuery(client.topics, 1, { include: ['author'] })).data!.author.name,
  ).toBeString()
  expectTypeOf(
    useInfiniteQuery(infiniteResourceQuery(client.topics, { include })).data!.pages[0]!.items[0]!.author.name,
  ).toBeString()
  expectTypeOf(
    useSuspenseInfiniteQuery(infiniteResourceQuery(client.topics)).data.pages[0]!.items,
  ).toEqualTypeOf<Topic[]>()
  // @ts-expect-error -- no such relation
  useResource(forum.topics, 1, { include: ['editor'] })
  // @ts-expect-error -- no such field
  useInfiniteResource(forum.topics, { where: { colour: 1 } })
  // @ts-expect-error -- a suspending read cannot be skipped
  useSuspenseResource(forum.topics, skipToken)
})

test('an error has its status and field errors at hand', () => {
  const { error } = useResourceMutation(forum.topics, 'update', { optimistic: true })
  expectTypeOf(error?.status).toEqualTypeOf<number | undefined>()
  expectTypeOf(error?.fieldErrors?.title).toEqualTypeOf<string[] | undefined>()
})

test('an optimistic item takes fields and relations', () => {
  const { mutateAsync } = useResourceMutation(forum.topics, 'create', {
    optimistic: ({ values }) => ({ views: 0n, author: { id: values.authorId, name: 'Me' } }),
  })
  expectTypeOf(mutateAsync).returns.resolves.toEqualTypeOf<Topic>()
  // @ts-expect-error -- not a user
  useResourceMutation(forum.topics, 'create', { optimistic: { item: { author: 1 } } })
})

test('a draft knows its fields', () => {
  expectTypeOf(useDraft(forum.topics, topic).values.title).toBeString()
  expectTypeOf(useDraft(forum.topics).values.title).toEqualTypeOf<string | undefined>()
  // @ts-expect-error -- read-only
  useDraft(forum.topics, topic).set('id', 2)
  // @ts-expect-error -- not text
  useDraft(forum.topics, topic).set('title', 2)
  // @ts-expect-error -- needs params
  useDraft(forum.userTopics, undefined)
})
