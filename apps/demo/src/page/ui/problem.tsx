import { ConnectionError, NotFoundError, ServerError, TimeoutError } from '@restwright/core/lite'
import type { ReactNode } from 'react'

interface ProblemProps {
  title: string
  error: Error
  action?: string
  onAction?: () => unknown
}

export function Problem({ title, error, action = 'Try again', onAction }: ProblemProps): ReactNode {
  return (
    <div className="problem" role="alert">
      <p>
        <strong>{title}</strong> {explain(error)}
      </p>
      {onAction && (
        <button type="button" onClick={() => onAction()}>
          {action}
        </button>
      )}
    </div>
  )
}

function explain(error: Error): string {
  if (error instanceof NotFoundError) return 'It does not exist, or was deleted.'
  if (error instanceof ConnectionError) return 'The server is out of reach.'
  if (error instanceof ServerError || error instanceof TimeoutError) return 'The blog’s API is in trouble.'
  return error.message
}
