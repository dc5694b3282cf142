import { InputError, ValidationError } from '@restwright/core'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { PostValues } from '../blog.ts'
import { Field } from './field.tsx'
import { Heading } from './heading.tsx'
import { Problem } from './problem.tsx'

interface PostFormProps {
  title: string
  initial?: PostValues
  saving: boolean
  error: Error | null
  cancelLink: string
  onSave: (values: PostValues) => void
}

export function PostForm({ title, initial, saving, error, cancelLink, onSave }: PostFormProps): ReactNode {
  const [values, setValues] = useState<PostValues>({
    title: initial?.title ?? '',
    content: initial?.content ?? '',
  })
  // An InputError comes from the definition, before anything is sent. A ValidationError comes from the API.
  const errors = error instanceof InputError || error instanceof ValidationError ? error.fieldErrors : {}

  const form = useRef<HTMLFormElement>(null)
  useEffect(() => {
    if (error) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  }, [error])

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault()
        if (!saving) onSave(values)
      }}
    >
      <Heading>{title}</Heading>
      <Field
        label="Title"
        value={values.title}
        errors={errors.title}
        onChange={(title) => setValues({ ...values, title })}
      />
      <Field
        label="Content"
        multiline
        value={values.content}
        errors={errors.content}
        onChange={(content) => setValues({ ...values, content })}
      />
      {error && !errors.title && !errors.content && <Problem title="The post was not saved." error={error} />}
      <div className="actions">
        <button type="submit" className="primary" aria-disabled={saving}>
          {saving ? 'Saving…' : 'Save'}
        </button>
        <a className="button" href={cancelLink}>
          Cancel
        </a>
      </div>
    </form>
  )
}
