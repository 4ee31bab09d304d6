package plain

// Schema numbers the types of what is being stored. Its zero value is empty.
type Schema struct {
	types   []*Type
	numbers map[*Type]int
}

// Add gives the number of a type, and takes in those it is made of.
func (s *Schema) Add(t *Type) int {
	if number, ok := s.numbers[t]; ok {
		return number
	}
	if s.numbers == nil {
		s.numbers = map[*Type]int{}
	}
	number := len(s.types)
	s.types, s.numbers[t] = append(s.types, t), number
	for _, field := range t.Fields {
		s.Add(field.Type)
	}
	for _, inner := range []*Type{t.Key, t.Elem} {
		if inner != nil {
			s.Add(inner)
		}
	}
	return number
}

// Schema writes the types.
func (e *Encoder) Schema(s *Schema) {
	e.Uint(uint64(len(s.types)))
	number := func(t *Type) { e.Uint(uint64(s.numbers[t])) }
	for _, t := range s.types {
		e.Uint(uint64(t.Kind))
		switch t.Kind {
		case Struct:
			e.Uint(uint64(len(t.Fields)))
			for _, field := range t.Fields {
				e.String(field.Name)
				number(field.Type)
			}
		case Enum:
			e.Uint(uint64(len(t.Values)))
			for _, value := range t.Values {
				e.String(value.Name)
				e.Int(value.Code)
			}
		case Array:
			e.Uint(uint64(t.Len))
		case Map:
			number(t.Key)
		}
		if t.Elem != nil {
			number(t.Elem)
		}
	}
}

// Schema reads the types, by their numbers.
func (d *Decoder) Schema() []Type {
	types := make([]Type, d.Count())
	inner := func() *Type { return &types[d.Below(len(types))] }
	for n := 0; n < len(types) && d.Err == nil; n++ {
		t := &types[n]
		switch t.Kind = Kind(d.Below(int(lastKind) + 1)); t.Kind {
		case 0:
			d.Fail(ErrDamaged)
		case Struct:
			for range d.Count() {
				t.Fields = append(t.Fields, Field{Name: string(d.Chunk()), Type: inner()})
			}
		case Enum:
			for range d.Count() {
				t.Values = append(t.Values, EnumValue{Name: string(d.Chunk()), Code: d.Int()})
			}
		case Array:
			t.Len, t.Elem = d.Below(1<<31-1), inner()
		case Map:
			t.Key, t.Elem = inner(), inner()
		case Optional, List:
			t.Elem = inner()
		}
	}
	return types
}
