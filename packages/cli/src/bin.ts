#!/usr/bin/env node
import { CliError } from './errors.ts'

throw new CliError('no command is known')
