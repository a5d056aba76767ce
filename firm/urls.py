from django.contrib import admin
from django.contrib.auth import views as auth_views
from django.urls import include, path

urlpatterns = [
    path("sign-in/", auth_views.LoginView.as_view(template_name="admin/login.html"), name="login"),
    path("tables/", include("species_tables.urls")),
    path("admin/", admin.site.urls),
    path("", include("beams.urls")),
]
