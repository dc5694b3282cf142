import { useDraft, useResource } from '@restwright/react/lite'
import { type ReactNode, useRef } from 'react'
import type { Post } from '../../blog.ts'
import { blog } from '../../blog.routes.ts'
import { links, navigate } from '../route.ts'
import { Field } from '../ui/field.tsx'
import { Heading } from '../ui/heading.tsx'
import { Problem } from '../ui/problem.tsx'

const BLANK = { title: '', authorId: 0, content: '' }

/** Edits a post, or without one writes a new one. */
export function PostForm({ post }: { post?: Post }): ReactNode {
  // `errors` come from the gateway's check of the definition, or else from the API's 422.
  const { values, set, errors, error, isDirty, isSaving, save } = useDraft(blog.posts, post, {
    initialValues: BLANK,
  })
  const authors = useResource(blog.authors)
  const form = useRef<HTMLFormElement>(null)

  async function submit(): Promise<void> {
    const saved = await save()
    // The user may have left while it saved.
    if (!form.current) return
    if (saved) navigate(links.read(saved.id))
    else requestAnimationFrame(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus())
  }

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault()
        if (!isSaving) void submit()
      }}
    >
      <Heading>{post ? 'Edit post' : 'New post'}</Heading>
      <Field label="Title" errors={errors.title}>
        {(control) => (
          <input {...control} value={values.title} onChange={({ target }) => set('title', target.value)} />
        )}
      </Field>
      <Field label="Author" errors={errors.authorId}>
        {(control) => (
          <select
            {...control}
            value={values.authorId}
            onChange={({ target }) => set('authorId', Number(target.value))}
          >
            <option value={0} disabled>
              {authors.isPending ? 'Loading…' : 'Choose…'}
            </option>
            {authors.data?.items.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </Field>
      {authors.isLoadingError && (
        <Problem title="The authors did not load." error={authors.error} onAction={authors.refetch} />
      )}
      <Field label="Content" errors={errors.content}>
        {(control) => (
          <textarea
            {...control}
            rows={9}
            value={values.content}
            onChange={({ target }) => set('content', target.value)}
          />
        )}
      </Field>
      {error && <Problem title="The post was not saved." error={error} />}
      <div className="actions">
        <button type="submit" className="primary" aria-disabled={isSaving}>
          {isSaving ? 'Saving…' : 'Save'}
        </button>
        <a className="button" href={post ? links.read(post.id) : links.home}>
          Cancel
        </a>
        {post && isDirty && <span className="quiet">Unsaved changes</span>}
      </div>
    </form>
  )
}
