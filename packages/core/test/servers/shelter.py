from datetime import datetime
from typing import Dict, List, Literal, Optional, Union

from fastapi import Body, FastAPI, Header, HTTPException, Path, Response
from pydantic import BaseModel

app = FastAPI()


class Cat(BaseModel):
    kind: Literal["cat"]
    lives_left: int


class Dog(BaseModel):
    kind: Literal["dog"]
    last_walk: datetime


class Pen(BaseModel):
    pen_name: str
    pets_by_name: Dict[str, Union[Cat, Dog]]
    inner_pens: List["Pen"]


Pen.update_forward_refs()
notes = {}


@app.get("/pets")
def pets():
    return [Cat(kind="cat", lives_left=9), Dog(kind="dog", last_walk=datetime(2024, 7, 1, 12, 30, 0, 250000))]


@app.post("/pets/describe")
def describe(pet: Union[Cat, Dog] = Body(discriminator="kind")):
    return {"text": f"{pet.lives_left} lives" if isinstance(pet, Cat) else f"walked at {pet.last_walk.timestamp():.0f}"}


@app.post("/pens", response_model=Pen)
def add_pen(pen: Pen):
    return pen


@app.get("/rooms/{number}/{is_heated}")
def room(is_heated: bool, number: int = Path(le=99), x_tenant: str = Header(), x_floor: Optional[int] = Header(None)):
    return {"seen": [number, is_heated, x_tenant, x_floor]}


@app.get("/visits/{since}")
def visits(since: datetime, until: datetime, x_as_of: datetime = Header()):
    return {"seen": [since.timestamp(), until.timestamp(), x_as_of.timestamp()]}


@app.get("/notes/admin/keys")
def keys():
    return {"path": "", "text": "not a note"}


@app.get("/notes/{path:path}")
def read_note(path: str):
    if path not in notes:
        raise HTTPException(404, {"missing_path": path})
    return {"path": path, "text": notes[path]}


@app.put("/notes/{path:path}")
def write_note(path: str, response: Response, text: str = Body(embed=True)):
    before = notes.get(path)
    notes[path] = text
    if before == text:
        return Response(status_code=204)
    if before is None:
        response.status_code = 201
        return {"path": path, "text": text}
    return {"text_before": before}
