from django.conf import settings
from django.contrib import admin
from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.generic import RedirectView

from firm.views import backup, errors, first_start, health, people, profile, sign_in

# Browsers ask for this beside a PDF, and on any page that names no icon.
favicon = login_not_required(RedirectView.as_view(url=f"{settings.STATIC_URL}favicon.svg"))

urlpatterns = [
    path("sign-in/", sign_in.sign_in, name="login"),
    path("sign-out/", sign_in.sign_out, name="logout"),
    path("password/", people.change_password, name="password_change"),
    path("first-start/<str:token>/", first_start.create_first_admin, name="first_start"),
    path("health/", health.report_health, name="health"),
    path("favicon.ico", favicon, name="favicon"),
    path("firm/profile/", profile.edit_profile, name="profile"),
    path("firm/staff/", people.list_people, name="staff"),
    path("firm/staff/add/", people.add_person, name="staff_add"),
    path("firm/staff/<int:pk>/", people.edit_person, name="staff_edit"),
    path("firm/staff/<int:pk>/password/", people.reset_password, name="staff_password"),
    path("firm/backup/", backup.show_backup, name="backup"),
    path("firm/backup/download/", backup.download_backup, name="backup_download"),
    path("tables/", include("species_tables.urls")),
    path("admin/", admin.site.urls),
    path("", include("beams.urls")),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
