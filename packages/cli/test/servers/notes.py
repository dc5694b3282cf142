from datetime import datetime
from typing import List, Literal, Optional, Union

from fastapi import FastAPI, Form, Header, UploadFile
from pydantic import BaseModel, validator

app = FastAPI(title="Notes")


class Text(BaseModel):
    kind: Literal["text"]
    plain_text: str


class Section(BaseModel):
    kind: Literal["section"]
    parts: List[Union[Text, "Section"]]


Section.update_forward_refs()


class NewNote(BaseModel):
    title: str
    content: Optional[Section]

    @validator("title")
    def is_not_taken(cls, title):
        assert title != "taken", "is taken"
        return title


class Note(NewNote):
    id: int
    written_at: datetime


notes = {}


@app.get("/notes/", response_model=List[Note], response_model_exclude_none=True)
def read_notes(skip: int = 0, limit: int = 2):
    return list(notes.values())[skip : skip + limit]


@app.post("/notes/", response_model=Note, response_model_exclude_none=True, status_code=201)
def create_note(note: NewNote):
    return update_note(len(notes) + 1, note)


@app.get("/notes/{note_id}", response_model=Note, response_model_exclude_none=True)
def read_note(note_id: int):
    return notes[note_id]


@app.put("/notes/{note_id}", response_model=Note, response_model_exclude_none=True)
def update_note(note_id: int, note: NewNote):
    notes[note_id] = Note(id=note_id, written_at=datetime(2026, 3, 1, 10), **note.dict())
    return notes[note_id]


@app.post("/files/{file_path:path}")
async def upload(file_path: str, scan: UploadFile, alt_text: str = Form(), x_tenant: str = Header()):
    return [file_path, (await scan.read()).decode(), alt_text, x_tenant]
