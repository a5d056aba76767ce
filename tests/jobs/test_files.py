import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from openpyxl import Workbook, load_workbook

from beams.models import Job, StoredBeam
from tests.engine.support import beam, cases, uniform

from .support import FAILING, GIRDER, JOIST, command, form_values, job_data, make_job, pdf_pages, text, write_json

HEADER = "name,type,species,grade,size,plies,span_ft,bearing_in,dead_plf,live_plf"
CLEAN = f"""{HEADER}
Café,sawn,Douglas Fir-Larch,No.2,2x10,2,9.5,3.5,75,1200
B2,glulam,Western Species,24F-1.8E,5.125x12,1,16,3,80,90
"""


def checked(path, *flags):
    code, out, err = command("check_beams", path, "--json", *flags)
    return code, json.loads(out) if out else err


@pytest.mark.parametrize(
    ("data", "code", "names"),
    [
        (JOIST, 0, ["J1"]),
        ([GIRDER, JOIST], 0, ["G1", "J1"]),
        (job_data(JOIST, FAILING), 1, ["J1", "Long"]),
        ([FAILING, beam([0], name="Bad"), 7], 2, ["Long", "Bad", "Beam 3"]),
    ],
)
def test_exit_codes(tmp_path, data, code, names):
    path = write_json(tmp_path, data)
    found, results = checked(path)
    assert (found, [result["name"] for result in results]) == (code, names)
    assert command("check_beams", path)[0] == code and not Job.objects.exists()


def test_the_result_has_every_public_key(tmp_path):
    _, [result, refused] = checked(write_json(tmp_path, [cases("reports")[0]["beam"], {"name": "Bad"}]), "--size")
    place, deflection = "combination at_ft ratio", "inches span_over"
    for key, keys in {
        "section": "A_in2 Sx_in3 Sy_in3 Ix_in4 Iy_in4",
        "weight": "density_pcf span_lb total_lb self_plf",
        "envelope": "M_pos_lbft M_neg_lbft V_lb",
        "reactions": "max_lb min_lb",
        "bending": f"M_lbin fb_psi Fb_adj_psi factors le_in RB FbE_psi {place}",
        "shear": f"V_lb V_reduced_lb fv_psi fv_reduced_psi Fv_adj_psi {place}",
        "live_deflection": f"{deflection} {place}",
        "total_deflection": f"{deflection} {place}",
        "bearing": f"R_lb fc_perp_psi Fc_perp_adj_psi required_in {place}",
    }.items():
        assert result[key].keys() >= set(keys.split())
    assert result["bending"]["factors"].keys() == {"CD", "CM", "Ct", "CL", "CF", "CV", "Cfu", "Ci", "Cr"}
    assert result.keys() >= {"name", "passes", "ratio", "warnings"} and refused.keys() == {"name", "errors"}
    assert result["alternatives"][0].keys() >= {"member", "self_plf", "ratio"}
    again = {**cases("reports")[0]["beam"], "member": result["alternatives"][0]["member"]}
    assert checked(write_json(tmp_path, again))[1][0]["ratio"] == result["alternatives"][0]["ratio"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "not valid JSON"),
        (b'{"name": "B1",}', "line 1, column"),
        (b"[]", "holds no beam"),
        ('{"name": "Балка"}'.encode("cp1251"), "encoding is unknown"),
        (b'{"name": "a", "name": "b"}', "appears twice"),
        (b"[" * 100_000, "not JSON text"),
        (b'{"format": 2, "job": {}, "beams": []}', "format 1; this one's is 2"),
        (b'{"format": 1, "job": {"number": "1"}, "beams": []}', "job.building_code: Missing"),
        (b" " * (10 * 2**20 + 1), "larger than 10 MB"),
    ],
    ids=range(9),
)
def test_files_that_cannot_be_used(tmp_path, content, words):
    (tmp_path / "a.json").write_bytes(content)
    code, message = checked(tmp_path / "a.json")
    assert code == 2 and words in message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_json_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "a.txt").write_bytes(json.dumps({**JOIST, "name": "Café"}, ensure_ascii=False).encode(encoding))
    assert checked(tmp_path / "a.txt")[1][0]["name"] == "Café"


def test_a_pdf_is_written_only_if_every_beam_is_computed(tmp_path):
    out = tmp_path / "out.pdf"
    assert command("check_beams", write_json(tmp_path, [JOIST, beam([0])]), "--pdf", out)[0] == 2
    assert command("check_beams", write_json(tmp_path, JOIST), "--pdf", tmp_path / "no" / "out.pdf")[0] == 2
    assert not out.exists()
    assert command("check_beams", write_json(tmp_path, job_data(FAILING)), "--pdf", out)[0] == 1
    assert "Job No. 24/17" in pdf_pages(out.read_bytes())[0]


def test_a_jobs_code_overrides_a_beams_and_says_so(tmp_path):
    data = job_data(building_code="IBC 2024") | {"beams": [beam(loads=[uniform("S", 100)])]}
    _, out, err = command("check_beams", write_json(tmp_path, data), "--json")
    assert json.loads(out)[0]["bending"]["combination"] == "0.7S" and "Check any snow load" in err


def test_export_then_import_is_the_same_job(job, tmp_path):
    exported = command("export_job", "24/17")[1]
    (path := tmp_path / "job.json").write_text(exported)
    assert "already a job numbered" in command("import_job", path)[2]
    assert command("import_job", path, "--number", "24/18")[0] == 0
    assert command("export_job", "24/18")[1] == exported.replace("24/17", "24/18")
    assert list(Job.objects.last().beams.values_list("ratio")) == list(job.beams.values_list("ratio"))


@pytest.mark.parametrize("bad", [beam([0], name="Bad"), {**JOIST, "name": "j1"}, {**JOIST, "name": "梁"}])
def test_an_import_is_all_or_nothing(tmp_path, bad):
    code, _, err = command("import_job", write_json(tmp_path, job_data(JOIST, bad)))
    assert code == 2 and f"“{bad['name']}”" in err
    assert not Job.objects.exists() and not StoredBeam.history.exists()


def test_job_files_through_the_browser(web, job):
    download = web.get(reverse("job_export", args=[job.pk]))
    assert download["Content-Disposition"] == 'attachment; filename="24-17.json"'
    for number, words in (("", "Nothing was imported"), ("Copy", "Imported job Copy")):
        upload = {"file": SimpleUploadedFile("job.json", download.content), "number": number}
        assert words in text(web.post(reverse("job_import"), upload, follow=True))


def workbook(rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


SAVED_FORMS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "decimal commas": CLEAN.replace(",", ";").replace("9.5;3.5", "9,5;3,5").replace("5.125", "5,125").encode(),
    "as typed": CLEAN.replace("No.2,2x10,2,9.5,3.5,75,1200", '#2 , 2 X 10,2,"9\'-6""",3 1/2,75,"1,200"').encode(),
    "title and blank rows": (
        "Beam schedule\n\n" + CLEAN.replace(HEADER, HEADER.upper()).replace("\nB2", "\n\nB2")
    ).encode(),
    "reordered": "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.splitlines()).encode(),
    "xlsx": workbook(
        [[float(v) if v.replace(".", "").isdigit() else v for v in line.split(",")] for line in CLEAN.splitlines()]
    ),
}


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_schedules_as_people_save_them(tmp_path, form):
    (tmp_path / "clean.csv").write_text(CLEAN, encoding="utf-8")
    (tmp_path / "saved").write_bytes(SAVED_FORMS[form])
    code, results = checked(tmp_path / "saved")
    assert (code, results) == checked(tmp_path / "clean.csv")
    assert results[0]["reactions"]["max_lb"][0] == pytest.approx((1275 + results[0]["weight"]["self_plf"]) * 9.5 / 2)


def test_a_schedules_options(tmp_path):
    header = f"{HEADER},snow_plf,wet,unbraced_top_ft,deflection_limits,load_duration"
    (tmp_path / "a.csv").write_text(
        f"{header}\nB1,sawn,Douglas Fir-Larch,No.2,2x10,1,12,3,10,20,30,Yes,supports,L/480 L/360,1.25"
    )
    loads = [uniform("D", 10), uniform("L", 20), uniform("S", 30)]
    options = {"wet": True, "unbraced_top_ft": None, "deflection_limits": [480, 360], "load_duration": 1.25}
    same = {**beam([12], loads, JOIST["member"], bearing=3), "options": options}
    assert checked(tmp_path / "a.csv") == checked(write_json(tmp_path, same))


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        (",75,", ",,", "Row 2, column dead_plf: A number is needed here."),
        (",9.5,", ",9-6,", "Row 2, column span_ft: “9-6” is not a number."),
        (",9.5,", ",0,", "Row 2, column span_ft: Must be from"),
        (",1200", ",9999999", "Row 2, column live_plf: Must be from"),
        ("No.2", "No.9", "Row 2, column grade: “No.9” is not a grade"),
    ],
)
def test_a_schedules_errors_name_row_and_column(tmp_path, old, new, error):
    (tmp_path / "a.csv").write_text(CLEAN.replace(old, new), encoding="utf-8")
    code, [first, second] = checked(tmp_path / "a.csv")
    assert code == 2 and first["errors"][0].startswith(error) and "errors" not in second


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_the_template_imports_after_a_preview(web, extension):
    job = make_job()
    url, template = reverse("beams_import", args=[job.pk]), web.get(reverse("schedule_template", args=[extension]))
    preview = web.post(url, {"file": SimpleUploadedFile(f"a.{extension}", template.content)})
    assert "Add 3 beams" in text(preview) and not job.beams.exists()
    web.post(url, form_values(preview))
    assert list(job.beams.values_list("name", "verdict")) == [("J1", "OK"), ("H1", "OK"), ("B1", "OK")]
    assert "already has a beam named “J1”" in text(web.post(url, form_values(preview)))
    assert job.beams.count() == 3


def test_a_preview_with_a_bad_row_cannot_be_confirmed(web, job):
    upload = SimpleUploadedFile("a.csv", CLEAN.replace("2x10", "2x7").encode())
    page = web.post(reverse("beams_import", args=[job.pk]), {"file": upload})
    assert "Row 2, column size" in text(page) and b'name="beams"' not in page.content


def test_the_exported_schedule_has_results_and_no_formulas(web):
    job = make_job({**JOIST, "name": "=1+1"}, FAILING)
    sheet = load_workbook(io.BytesIO(web.get(reverse("job_schedule", args=[job.pk, "xlsx"])).content)).active
    header, *rows = sheet.values
    first, second = (dict(zip(header, row, strict=True)) for row in rows)
    assert (first["name"], sheet["A2"].data_type, first["reactions_max_lb"]) == ("=1+1", "s", "390; 390")
    assert (second["verdict"], second["ratio"]) == ("NG", 1.64)
    assert "\n'=1+1," in web.get(reverse("job_schedule", args=[job.pk, "csv"])).content.decode()


def test_the_demo_is_the_five_example_beams_and_loads_once():
    for _ in range(2):
        command("load_demo")
    ratios = [round(one.ratio, 2) for one in Job.objects.get(number="EXAMPLE").beams.all()]
    assert ratios == [0.66, round(240 / 419, 2), 0.76, 0.68, 0.19]
