import hashlib
import http.server
import io
import json
import shutil
import subprocess
import threading

import pikepdf
import pytest
from asn1crypto import tsp
from cryptography import x509
from PIL import Image
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.timestamps import DummyTimeStamper
from pypdf import PdfReader

from calcdoc.errors import InputError
from calcdoc.proof import seal
from calcdoc.proof.keys import read_key
from calcdoc.proof.pages import page_digests
from tests.support.keys import PASSWORD, joined_keys, make_key
from tests.support.projects import calcdoc, needs, text_of, write

WITH_PASSWORD = {"CALCDOC_KEY_PASSWORD": PASSWORD}
LAYERS = "name;bottom [m];kind;qc [MN/m2]\nSand;30;granular;15\n"


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    """A report whose check fails, unsigned and signed twice. Its project is then deleted."""
    folder, logo = tmp_path_factory.mktemp("office"), io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(logo, "PNG")
    text = text_of(
        f"document: {{office: {{logo: '{folder / 'all' / 'logo.png'}'}}}}",
        "ground: {layers: ../layers.csv}",
        "loads: [{name: A, permanent: {V: 9000 kN}}]",
    )
    write(
        folder / "all" / "project", text, {"../layers.csv": LAYERS, "../logo.png": logo.getvalue()}
    )
    assert calcdoc("build", folder / "all" / "project", "-o", folder / "plain.pdf").exit_code == 0
    shutil.rmtree(folder / "all")
    shutil.copy(folder / "plain.pdf", folder / "signed.pdf")
    for role, given in (
        ("author", {"env": WITH_PASSWORD}),
        ("checker", {"input": f"{PASSWORD}\n"}),
    ):
        assert (
            calcdoc(
                "sign",
                folder / "signed.pdf",
                "--key",
                make_key(folder, role),
                "--role",
                role,
                **given,
            ).exit_code
            == 0
        )
    return folder


def test_a_report_signed_twice_verifies_though_its_check_fails(office):
    done = calcdoc("verify", office / "signed.pdf", "--trust", office / "author.pem")
    assert done.exit_code == 0
    assert "Prüfschlüssel author: intact, trusted" in done.stdout
    assert "Prüfschlüssel checker: intact, NOT TRUSTED" in done.stdout
    assert "Design checks fail" in done.stdout
    assert (office / "signed.pdf").read_bytes().startswith((office / "plain.pdf").read_bytes())


@needs("pdfsig")
def test_poppler_finds_both_signatures_valid(office):
    shown = subprocess.run(
        ["pdfsig", "-nocert", office / "signed.pdf"], capture_output=True, check=False
    ).stdout
    assert shown.count(b"Signature is Valid") == shown.count(b"ETSI.CAdES.detached") == 2


@needs("pdflatex")
def test_another_tex_confirms_the_pages(office):
    assert calcdoc("verify", office / "plain.pdf", "--engine", "system").exit_code == 0


def test_every_page_has_the_fingerprint_and_no_attachment_a_path(office):
    reader = PdfReader(office / "plain.pdf")
    files = {name: content for name, (content,) in reader.attachments.items()}
    assert set(files) == {
        "project.yaml",
        "external/1/layers.csv",
        "external/1/logo.png",
        "results.json",
        "calcdoc.json",
    }
    assert not any(office.name.encode() in content for content in files.values())
    fingerprint = json.loads(files["calcdoc.json"])["fingerprint"]
    assert all(
        fingerprint in text and "ENTWURF" in text
        for text in (page.extract_text() for page in reader.pages)
    )


def test_extract_gives_a_project_that_builds_the_same_report(office, tmp_path):
    assert calcdoc("extract", office / "signed.pdf", tmp_path).exit_code == 0
    assert calcdoc("extract", office / "signed.pdf", tmp_path).exit_code == 2
    calcdoc("build", tmp_path, "-o", tmp_path / "again.pdf")
    assert (tmp_path / "again.pdf").read_bytes() == (office / "plain.pdf").read_bytes()


def replace_in(pdf, name, old, new):
    content = pdf.attachments[name].get_file().read_bytes()
    assert old in content
    pdf.attachments[name] = content.replace(old, new)


def reseal(pdf):
    """As a forger would who knows how the seal is made."""
    content = json.loads(pdf.attachments["calcdoc.json"].get_file().read_bytes())
    content["pages"] = page_digests(pdf)
    for name in content["files"]:
        content["files"][name] = hashlib.sha256(
            pdf.attachments[name].get_file().read_bytes()
        ).hexdigest()
    pdf.attachments["calcdoc.json"] = json.dumps(content).encode()


def other_number(pdf):
    page = pdf.pages[1].Contents
    assert b"(000)" in page.read_bytes()
    page.write(page.read_bytes().replace(b"(000)", b"(001)"))


def white_box(pdf):
    pdf.pages[0].contents_add(b"1 g 50 300 500 200 re f")


def other_figure(pdf):
    figure = next(
        one
        for page in pdf.pages
        for one in dict(page.Resources.get("/XObject", {})).values()
        if one.Subtype == "/Form"
    )
    figure.write(figure.read_bytes() + b"\n0 0 50 50 re f")


def other_letters(pdf):
    font = next(iter(dict(pdf.pages[0].Resources.Font).values()))
    font.Encoding = pikepdf.Dictionary(Differences=[49, pikepdf.Name.seven])


def note(pdf):
    pdf.pages[0].Annots = [
        pikepdf.Dictionary(Subtype=pikepdf.Name.FreeText, Rect=[0, 600, 400, 799], C=[1, 1, 1])
    ]


def attach(name, content):
    return lambda pdf: pdf.attachments.__setitem__(name, content)


TAMPERINGS = {
    "input": (
        lambda pdf: replace_in(pdf, "project.yaml", b"9000 kN", b"900 kN"),
        "axial@A is attached as fails",
    ),
    "verdict": (
        lambda pdf: replace_in(pdf, "results.json", b'"passed": false}', b'"passed": true}'),
        "recalculates to fails",
    ),
    "value": (
        lambda pdf: replace_in(pdf, "results.json", b"9000.0", b"9000.1"),
        "is attached as 9000.1",
    ),
    "step": (
        lambda pdf: replace_in(pdf, "results.json", b'"9000"', b'"900"'),
        "differs in its steps",
    ),
    "number": (other_number, "page 2 is not"),
    "box": (white_box, "page 1 is not"),
    "figure": (other_figure, "a figure differs"),
    "font": (other_letters, "page 1 is not"),
    "note": (note, "page 1 has a note"),
    "page": (lambda pdf: pdf.pages.remove(p=len(pdf.pages)), "pages, but"),
    "escape": (attach("../evil.txt", b"x"), "leads out of its folder"),
    "size": (attach("big.txt", bytes(26_000_000)), "larger than the limit"),
}


def tampered(source, target, change, forge=True):
    with pikepdf.open(source) as pdf:
        change(pdf)
        if forge:
            reseal(pdf)
        pdf.save(target)
    return target


@pytest.mark.parametrize("kind", TAMPERINGS)
def test_tampering_is_caught_even_with_a_forged_seal(office, tmp_path, kind):
    change, message = TAMPERINGS[kind]
    done = calcdoc("verify", tampered(office / "plain.pdf", tmp_path / "t.pdf", change))
    assert done.exit_code == 1
    assert message in done.stdout


def test_saving_anew_keeps_a_report_but_not_its_signatures(office, tmp_path):
    for name, status in (("plain.pdf", 0), ("signed.pdf", 1)):
        assert (
            calcdoc("verify", tampered(office / name, tmp_path / name, lambda pdf: None)).exit_code
            == status
        )


def test_a_changed_signed_byte_is_caught(office, tmp_path):
    content = (office / "signed.pdf").read_bytes()
    (tmp_path / "t.pdf").write_bytes(content.replace(b"(calcdoc 0", b"(calcdoc 9", 1))
    done = calcdoc("verify", tmp_path / "t.pdf")
    assert (done.exit_code, done.stdout.count("NOT INTACT")) == (1, 2)


def test_an_attached_project_cannot_read_or_write_the_reviewers_files(office, tmp_path):
    (tmp_path / "secret.csv").write_text(LAYERS.replace("15", "SECRET"))
    path = str(tmp_path / "secret.csv").encode()
    prying = tampered(
        office / "plain.pdf",
        tmp_path / "t.pdf",
        lambda pdf: replace_in(pdf, "project.yaml", b"external/1/layers.csv", path),
    )
    done = calcdoc("verify", prying)
    assert (done.exit_code, "SECRET" in done.output) == (1, False)
    assert "not among the attachments" in done.stdout
    escaping = tampered(office / "plain.pdf", tmp_path / "u.pdf", TAMPERINGS["escape"][0])
    assert calcdoc("extract", escaping, tmp_path / "out").exit_code == 1
    assert not (tmp_path / "evil.txt").exists()


def claiming(change, **claims):
    def both(pdf):
        change(pdf)
        content = json.loads(pdf.attachments["calcdoc.json"].get_file().read_bytes())
        pdf.attachments["calcdoc.json"] = json.dumps(content | claims).encode()

    return both


def figures(pdf):
    return [
        one
        for page in pdf.pages
        for one in dict(page.Resources.get("/XObject", {})).values()
        if one.Subtype == "/Form"
    ]


@pytest.mark.parametrize(
    ("change", "status"),
    [
        (
            lambda pdf: figures(pdf)[0].write(
                b"1 0 0 1 0.4 0.3 cm " + figures(pdf)[0].read_bytes()
            ),
            0,
        ),
        (lambda pdf: figures(pdf)[0].write(b""), 1),
        (other_figure, 1),
    ],
)
def test_another_matplotlib_excuses_only_a_slight_shift(office, tmp_path, change, status):
    report = tampered(office / "plain.pdf", tmp_path / "t.pdf", claiming(change, matplotlib="3.0"))
    assert calcdoc("verify", report).exit_code == status


def rewritten(page, old, new):
    def change(pdf):
        content = pdf.pages[page].Contents
        assert old in content.read_bytes()
        content.write(content.read_bytes().replace(old, new))

    return change


def other_result(pdf):
    for page in pdf.pages[3:]:
        page.Contents.write(page.Contents.read_bytes().replace(b"(000)", b"(071)"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (white_box, "page 1 hides some of its text"),
        (rewritten(0, b"(NICHT)", b"()"), "page 1 does not say that 1 of 1 checks fail"),
        (rewritten(1, b"(NICHT)", b"()"), "page 2 prints the wrong verdict"),
        (other_result, "prints 9 071 kN, which is none of the results"),
    ],
)
def test_a_claim_of_an_earlier_layout_excuses_no_forged_page(office, tmp_path, change, words):
    done = calcdoc(
        "verify", tampered(office / "plain.pdf", tmp_path / "t.pdf", claiming(change, layout=1))
    )
    assert (done.exit_code, words in done.stdout) == (1, True)


def test_an_honest_earlier_layout_ends_with_what_is_not_confirmed(office, monkeypatch):
    monkeypatch.setattr(seal, "LAYOUT", seal.LAYOUT + 1)
    done = calcdoc("verify", office / "signed.pdf")
    assert (done.exit_code, "NOT confirmed" in done.stdout.splitlines()[-1]) == (0, True)
    assert calcdoc("verify", office / "signed.pdf", "--strict").exit_code == 1


def annotated(source, target, drawing, change=None):
    """Adds a stamp to page 2 as a viewer does, without rewriting the file."""
    writer = IncrementalPdfFileWriter(io.BytesIO(source.read_bytes()))
    reference, _ = writer.find_page_for_modification(1)
    box = generic.ArrayObject(map(generic.NumberObject, (0, 0, 595, 842)))
    look = generic.StreamObject(
        {"/Subtype": generic.pdf_name("/Form"), "/BBox": box}, stream_data=drawing
    )
    look = generic.DictionaryObject({generic.pdf_name("/N"): writer.add_object(named(look))})
    stamp = generic.DictionaryObject(
        {"/Subtype": generic.pdf_name("/Stamp"), "/Rect": box, "/AP": look}
    )
    writer.register_annotation(reference, writer.add_object(named(stamp)))
    if change:
        change(writer)
    with target.open("wb") as file:
        writer.write(file)
    return target


def named(thing):
    for key in list(thing):
        thing[generic.pdf_name(key)] = thing.pop(key)
    return thing


TICK = b"0 0.6 0 RG 2 w 80 720 m 100 680 l 160 740 l S"


def test_a_checker_ticks_and_then_signs(office, tmp_path):
    def sign(report, role):
        return calcdoc(
            "sign", report, "--key", office / f"{role}.p12", "--role", role, env=WITH_PASSWORD
        )

    sign(shutil.copy(office / "plain.pdf", tmp_path / "r.pdf"), "author")
    report = annotated(tmp_path / "r.pdf", tmp_path / "ticked.pdf", TICK)
    assert sign(report, "checker").exit_code == 0
    done = calcdoc("verify", report)
    assert (done.exit_code, done.stdout.count(": intact"), "page 2: 1 stamp" in done.stdout) == (
        0,
        2,
        True,
    )


@pytest.mark.parametrize(
    "drawing", [b"0 0.6 0 rg 70 660 300 80 re f", b"1 G 3 w 70 715 m 500 700 l S"]
)
def test_a_stamp_that_covers_text_is_a_mismatch(office, tmp_path, drawing):
    done = calcdoc("verify", annotated(office / "signed.pdf", tmp_path / "t.pdf", drawing))
    assert (done.exit_code, "page 2 has a note or a stamp that covers" in done.stdout) == (1, True)


def test_a_stamp_excuses_no_change_to_a_signed_page(office, tmp_path):
    def add_to_page(writer):
        writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=TICK)))

    done = calcdoc(
        "verify", annotated(office / "signed.pdf", tmp_path / "t.pdf", TICK, add_to_page)
    )
    assert done.stdout.count("NOT INTACT") == 2


def test_a_cover_sheet_gets_one_line(office, tmp_path):
    def cover(pdf):
        pdf.add_blank_page()
        pdf.pages.insert(0, pdf.pages[-1])
        del pdf.pages[-1]

    done = calcdoc("verify", tampered(office / "plain.pdf", tmp_path / "t.pdf", cover, forge=False))
    assert (
        done.exit_code,
        done.stdout.count("MISMATCH"),
        "cover sheet of 1 page" in done.stdout,
    ) == (1, 1, True)


def test_the_signing_key_is_taken_and_never_that_for_encryption(tmp_path):
    def usage(*allowed):
        return x509.KeyUsage(*(n in allowed for n in range(9)))

    files = [
        make_key(tmp_path, name, extension=one)
        for name, one in (("post", usage(2)), ("sign", usage(1)))
    ]
    with pytest.raises(InputError, match="only one for encryption"):
        read_key(files[0], PASSWORD)
    assert "sign" in read_key(joined_keys(files, tmp_path / "both.p12"), PASSWORD).subject_name


def test_signing_refuses_and_leaves_the_file_whole(office, tmp_path):
    report = shutil.copy(office / "signed.pdf", tmp_path / "r.pdf")
    for key, password, message in (
        (office / "author.p12", PASSWORD, "already signed"),
        (office / "author.p12", "wrong", "password is wrong"),
        (make_key(tmp_path, "old", days=-1), PASSWORD, "valid only from"),
    ):
        done = calcdoc(
            "sign", report, "--key", key, "--role", "author", env={"CALCDOC_KEY_PASSWORD": password}
        )
        assert (done.exit_code, message in done.stderr) == (2, True)
    assert report.read_bytes() == (office / "signed.pdf").read_bytes()


def test_a_time_stamp_on_request(office, tmp_path):
    usage = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    key = read_key(make_key(tmp_path, "clock", extension=usage), PASSWORD)
    clock = DummyTimeStamper(key.signing_cert, key.signing_key)

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(clock.request_tsa_response(request).dump())

    report = shutil.copy(office / "plain.pdf", tmp_path / "r.pdf")
    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        options = [
            "--key",
            office / "author.p12",
            "--role",
            "author",
            "--timestamp",
            f"http://127.0.0.1:{server.server_port}",
        ]
        done = calcdoc("sign", report, *options, env=WITH_PASSWORD | {"no_proxy": "127.0.0.1"})
        server.shutdown()
    assert done.exit_code == 0
    assert "time-stamped" in calcdoc("verify", report).stdout


def test_build_spares_a_signed_pdf_and_can_leave_attachments_out(office, tmp_path):
    report = shutil.copy(office / "signed.pdf", tmp_path / "r.pdf")
    project = write(tmp_path, text_of("document: {released: true}"))
    refused = calcdoc("build", project, "-o", report)
    assert (refused.exit_code, "--force" in refused.stderr) == (2, True)
    assert report.read_bytes() == (office / "signed.pdf").read_bytes()
    assert calcdoc("build", project, "-o", report, "--force", "--no-attachments").exit_code == 0
    reader = PdfReader(report)
    assert (dict(reader.attachments), "ENTWURF" in reader.pages[0].extract_text()) == ({}, False)
    assert calcdoc("verify", report).exit_code == 2
