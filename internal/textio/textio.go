// Package textio reads text files as people save them.
package textio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Read reads up to limit bytes and decodes them. A larger file is refused unread.
func Read(r io.Reader, limit int64) (text, note string, err error) {
	tooLong := fmt.Errorf("it is longer than %d MiB", limit>>20)
	var data bytes.Buffer
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Size() > limit {
			return "", "", tooLong
		} else if err == nil {
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
	}
	if _, err := data.ReadFrom(io.LimitReader(r, limit+1)); err != nil {
		return "", "", err
	}
	if int64(data.Len()) > limit {
		return "", "", tooLong
	}
	return Decode(data.Bytes())
}

// Decode returns UTF-8 with no byte-order mark, and with lines that end in \n.
// The note says so if the encoding was a guess.
func Decode(data []byte) (text, note string, err error) {
	var from encoding.Encoding
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return "", "", errors.New("it is an archive, a workbook or a document, not text; save it as CSV or plain text")
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		from = utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM)
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")):
		from = unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM)
	case bytes.IndexByte(data, 0) >= 0:
		from = unmarkedUTF16(data)
	case !utf8.Valid(data):
		if line, mixed := mixesEncodings(data); mixed {
			return "", "", fmt.Errorf("line %d: it is UTF-8 but for a damaged character here; save it again as UTF-8", line)
		}
		from, note = charmap.Windows1252, "it is not UTF-8, and is read as Windows-1252"
	}
	if from != nil {
		if data, err = from.NewDecoder().Bytes(data); err != nil {
			return "", "", err
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", "", errors.New("it holds a zero byte, so it is not text")
	}
	text = strings.TrimSuffix(strings.TrimLeft(string(data), "\uFEFF"), "\x1A")
	return unfence(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")), note, nil
}

// unfence blanks the marks of a Markdown code block that is the whole text.
func unfence(text string) string {
	const fence = "```"
	body, closed := strings.CutSuffix(strings.TrimSpace(text), fence)
	if first := strings.IndexByte(body, '\n'); closed && first >= 0 && strings.HasPrefix(text, fence) {
		return body[first:]
	}
	return text
}

// unmarkedUTF16 goes by where the zero bytes of the ASCII characters fall.
func unmarkedUTF16(data []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case len(data)%2 != 0 || max(zeros[0], zeros[1]) < len(data)/8:
		return nil
	case zeros[1] > zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	default:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
}

// mixesEncodings finds the first bad byte of a text that also has characters of
// several bytes in UTF-8, which a code page hardly ever spells by chance.
func mixesEncodings(data []byte) (line int, mixed bool) {
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 && line == 0 {
			line = 1 + bytes.Count(data[:i], []byte("\n"))
		}
		mixed, i = mixed || size > 1, i+size
	}
	return line, mixed
}
