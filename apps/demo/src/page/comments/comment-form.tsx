import { useResourceMutation } from '@restwright/react/lite'
import { type ReactNode, useState } from 'react'
import { blog } from '../../blog.routes.ts'
import { Field } from '../ui/field.tsx'
import { Problem } from '../ui/problem.tsx'

export function CommentForm({ postId }: { postId: number }): ReactNode {
  const [text, setText] = useState('')
  const create = useResourceMutation(blog.comments, 'create', {
    // Only the API knows who signs a comment, so until it answers this stands in.
    optimistic: { item: { author: { id: 0, name: 'You' } } },
    // The list takes the comment back, so the box gets it again, ahead of whatever was typed since.
    onError: (_error, { values }) => setText((typed) => [values.text, typed].filter(Boolean).join('\n')),
  })
  const errors = create.error?.fieldErrors?.text

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        setText('')
        create.mutate({ params: { postId }, values: { text } })
      }}
    >
      <Field label="Your comment" errors={errors}>
        {(control) => (
          <textarea {...control} rows={2} value={text} onChange={(event) => setText(event.target.value)} />
        )}
      </Field>
      {create.error && !errors && <Problem title="The comment was not sent." error={create.error} />}
      <div className="actions">
        <button type="submit">Send</button>
      </div>
    </form>
  )
}
