package wiretest

import (
	"strings"
	"testing"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

var sharedVectors = []vector{
	{"16:6 0:5 0", &ss.SSNotSupported{SSType: ss.SSTypePPC}},
	{"10:6 1:5 13:5 0", &ss.ActionNotSupported{SSType: ss.SSTypePC, RequestedSSPDUType: 13}},
	{"3:6 2:5 0", &ss.ISIProblem{SSType: ss.SSTypeTPI}},
	// Another service; a reserved PDU type of a known one; a manufacturer's identifier that starts like a rejection.
	{"20:6 9:5 110010 0", &ss.UnknownSSPDU{SSType: 20, SSPDUType: 9, Contents: wire("110010 0")}},
	{"10:6 9:5 0", &ss.UnknownSSPDU{SSType: ss.SSTypePC, SSPDUType: 9, Contents: wire("0")}},
	{"48:6 5:8 1111 0", &ss.UnknownSSPDU{SSType: 48, Contents: wire("101 1111 0")}},
}

func named(scheme ss.TextScheme, text, layout string) vector {
	return vector{"3:6 01110 " + layout + " 0", &tpi.NameAck{Name: ss.Name{Scheme: scheme, Text: text}}}
}

var nameVectors = []vector{
	named(0, "@ä_Δ", "0:7 28:8 0x00:7 0x7b:7 0x11:7 0x10:7"),
	named(0, "1€", "0:7 21:8 0x31:7 0x1b:7 0x65:7"),
	named(1, "Åé", "1:7 16:8 0xc5:8 0xe9:8"),
	named(1, strings.Repeat("x", 15), "1:7 120:8"+strings.Repeat(" 0x78:8", 15)),
	named(2, "Ł", "2:7 8:8 0xa3:8"),
	named(5, "Я", "5:7 8:8 0xcf:8"),
	named(7, "Ω", "7:7 8:8 0xd9:8"),
	named(11, "Ā", "11:7 8:8 0xc2:8"),
	named(13, "€", "13:7 8:8 0xa4:8"),
	named(14, "é", "14:7 8:8 0x82:8"),
	named(15, "Α", "15:7 8:8 0x80:8"),
	named(16, "ø", "16:7 8:8 0x9b:8"),
	named(19, "ş", "19:7 8:8 0x9f:8"),
	named(21, "Þ", "21:7 8:8 0x8d:8"),
	named(24, "Я", "24:7 8:8 0x9f:8"),
	named(25, "Α", "25:7 8:8 0xa4:8"),
	named(26, "中𝄞", "26:7 48:8 0x4e2d:16 0xd834:16 0xdd1e:16"),
	named(26, strings.Repeat("x", 15), "26:7 240:8"+strings.Repeat(" 0x78:16", 15)),
	named(26, "", "26:7 0:8"),
	{"3:6 01110 40:7 5:8 10110 0", &tpi.NameAck{Name: ss.Name{Scheme: 40, Raw: "10110"}}},
}

// ref: SS table 5, SS table 6, SS table 7, SS 8.0, SS 8.1, SS 8.2
func TestRejectionsAndUnknownServices(t *testing.T) { checkVectors(t, ss.SSPDU, sharedVectors) }

// ref: SS table 15, SS table 17, SS 8.4.2, AI table 29.29
func TestNames(t *testing.T) { checkVectors(t, ss.SSPDU, nameVectors) }
